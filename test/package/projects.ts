import { spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, inject } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { PLAIN_ENV, writeFiles } from '../support/cli.js';

export const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => manifest.name + path.slice(1));

export const isForLinter = (entry) => /eslint|stylelint/.test(entry);

export const succeeded = (part = '') => ({ status: 0, output: expect.stringContaining(part) });

export const requireIn = (project) => createRequire(join(inject('projects')[project], 'package.json'));

/** A new folder with these files in one of the projects of setup.ts, and ways to run things in it. */
export function folderIn(project, files = {}) {
  const home = inject('projects')[project];
  const cwd = writeFiles(mkdtempSync(join(home, 'case-')), files);

  function spawn(file, args, variables = {}) {
    const env = { ...PLAIN_ENV, NO_COLOR: '1', ...variables };
    const { status, stdout, stderr } = spawnSync(file, args, { cwd, env, encoding: 'utf8' });
    return { status, output: stdout + stderr };
  }

  return {
    cwd,
    node: (...args) => spawn(process.execPath, args),
    /** Runs a binary of this project, or of the `owner`. */
    tool: (name, args = [], { owner = project, env = {} } = {}) =>
      spawn(join(inject('projects')[owner], 'node_modules/.bin', name), args, env),
  };
}

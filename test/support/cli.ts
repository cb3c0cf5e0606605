import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { inject, onTestFinished } from 'vitest';

export const BINARY = inject('binary');

export const PLAIN_ENV = { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined };

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A folder with these files, which goes when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'css-transforms-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return writeFiles(folder, files);
}

export function run(args, { cwd = undefined, input = '', env = {}, binary = BINARY } = {}) {
  const options = { cwd, input, env: { ...PLAIN_ENV, ...env }, maxBuffer: 1 << 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [binary, ...args], options);
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

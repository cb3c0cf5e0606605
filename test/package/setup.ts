import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };

const npm = (cwd, ...args) =>
  execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

const asTested = (...names) => names.map((name) => `${name}@${manifest.devDependencies[name]}`);

/** Packs the package, and installs it in empty folders outside the checkout. */
export default function setUp({ provide, config }) {
  const root = mkdtempSync(join(tmpdir(), 'css-transforms-'));
  npm(config.root, 'pack', '--pack-destination', root);
  const tarball = join(root, `${manifest.name}-${manifest.version}.tgz`);

  function project(name, ...packages) {
    const folder = join(root, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    npm(folder, 'install', '--prefer-offline', '--no-audit', ...packages);
    return folder;
  }

  const tools = asTested(
    'postcss-scss',
    'postcss-less',
    'postcss-cli',
    'vite',
    'vitest',
    'jsdom',
    'happy-dom',
    'stylelint',
    'eslint',
    '@eslint/css',
    'typescript',
    '@types/node',
  );
  const projects = {
    bare: project('bare', tarball),
    git: project('git', `git+file://${config.root}`),
    full: project('full', tarball, ...tools),
    oldest: project('oldest', tarball, 'stylelint@16.15.0', 'postcss-scss'),
    newest: project('newest', tarball, 'stylelint@18', 'postcss-scss'),
  };
  provide('tarball', tarball);
  provide('projects', projects);
  provide('binary', join(projects.full, 'node_modules/.bin/css-transforms'));
  return () => rmSync(root, { recursive: true });
}

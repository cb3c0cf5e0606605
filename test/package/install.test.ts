import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { PLAIN_ENV, run, writeFiles } from '../support/cli.js';
import { casesByRule, expectStylelintAgrees } from '../support/lint.js';

const projects = inject('projects');
const { full } = projects;

function spawn(cwd, file, args) {
  const { status, stdout, stderr } = spawnSync(file, args, {
    cwd,
    encoding: 'utf8',
    env: { ...PLAIN_ENV, NO_COLOR: '1' },
  });
  return { status, output: stdout + stderr };
}

const tool = (cwd, name, ...args) => spawn(cwd, join(cwd, 'node_modules/.bin', name), args);

const succeeded = (part = '') => ({ status: 0, output: expect.stringContaining(part) });

describe.each(['bare', 'git'])('the %s install, with no optional peer', (name) => {
  const folder = projects[name];

  test.each([
    [
      'import',
      'module',
      '(await import("postcss")).default',
      '(await import("css-transforms/postcss")).default',
      'await import',
    ],
    ['require', 'commonjs', 'require("postcss")', 'require("css-transforms/postcss")', 'require'],
  ])('loads through %s', (_, type, postcss, plugin, load) => {
    const script = `console.log(
      (${postcss})([(${plugin})({ minify: true })]).process("a{scale:2 2}", { from: undefined }).css,
      (${load}("css-transforms")).resolvedValue("scale", "50%"),
      (${load}("css-transforms/svg")).svgTransformToMatrix("scale(3)").a,
      typeof (${load}("css-transforms/dom")).install,
      typeof (${load}("css-transforms/eslint")))`;
    expect(spawn(folder, process.execPath, [`--input-type=${type}`, '-e', script])).toEqual(
      succeeded('a{scale:2} 0.5 3 function object'),
    );
  });

  test('has its binary, which names the package that a syntax needs', () => {
    expect(tool(folder, 'css-transforms', 'resolve', 'scale(2)')).toEqual(
      succeeded('matrix(2, 0, 0, 2, 0, 0)'),
    );
    const binary = join(folder, 'node_modules/.bin/css-transforms');
    for (const syntax of ['scss', 'less']) {
      const result = run(['lint', '--stdin-filename', `a.${syntax}`], { cwd: folder, binary });
      expect(result).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`npm install --save-dev postcss-${syntax}`),
      });
    }
  });

  test('has types that check', () => {
    writeFiles(folder, {
      'types.ts': `import { type Diagnostic, interpolate, toMatrix, validate } from 'css-transforms';
        import { install } from 'css-transforms/dom';
        import plugin from 'css-transforms/postcss';
        import { minifySvgTransform } from 'css-transforms/svg';
        import postcss from 'postcss';
        const found: Diagnostic[] = validate('scale', minifySvgTransform(''));
        DOMMatrix.fromMatrix(toMatrix('none'));
        install(window, { measure: (element) => element.getBoundingClientRect() });
        postcss([plugin({ minify: true }), plugin]);
        // @ts-expect-error
        interpolate('scale', '1', '2', found);`,
    });
    const args = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2023', 'types.ts'];
    expect(spawn(folder, join(full, 'node_modules/.bin/tsc'), args)).toEqual({ status: 0, output: '' });
  });
});

test('the types of the other entries fit their hosts', () => {
  writeFiles(full, {
    'types.ts': `import css from '@eslint/css';
      import { install } from 'css-transforms/dom';
      import transforms from 'css-transforms/eslint';
      import plugins from 'css-transforms/stylelint';
      import recommended from 'css-transforms/stylelint/recommended';
      import { defineConfig } from 'eslint/config';
      import { Window } from 'happy-dom';
      import type { Config } from 'stylelint';
      defineConfig({ plugins: { css, 'css-transforms': transforms }, extends: [transforms.configs.recommended] });
      export const configs: Config[] = [{ plugins }, recommended];
      install(new Window(), { measure: (element) => element.getBoundingClientRect() });`,
  });
  expect(
    tool(full, 'tsc', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'types.ts'),
  ).toEqual({ status: 0, output: '' });
});

describe('the plugin loads by name', () => {
  const CSS = 'a { transform: SCALE(2, 2) }';

  test('in postcss-cli', () => {
    writeFiles(full, { 'in.css': CSS });
    expect(tool(full, 'postcss', 'in.css', '--use', 'css-transforms/postcss', '--no-map')).toEqual(
      succeeded('a { transform: scale(2) }'),
    );
  });

  test('in a Vite build', () => {
    writeFiles(join(full, 'site'), {
      'index.html': '<link rel="stylesheet" href="a.css">',
      'a.css': CSS.replace('2, 2', '0.5, 0.5'),
      'postcss.config.js': "export default { plugins: { 'css-transforms/postcss': { minify: true } } }",
    });
    expect(tool(full, 'vite', 'build', 'site', '--minify', 'false')).toEqual(succeeded());
    const assets = join(full, 'site/dist/assets');
    expect(
      readFileSync(
        join(
          assets,
          readdirSync(assets).find((name) => name.endsWith('.css')),
        ),
        'utf8',
      ),
    ).toContain('a { transform: scale(.5) }');
  });
});

describe.each(['oldest', 'full', 'newest'])('the stylelint of the %s project', (name) => {
  const folder = projects[name];
  const require = createRequire(join(folder, 'package.json'));

  test('extends the recommended config', () => {
    writeFiles(folder, {
      'bad.css': 'a { rotate: 1 }',
      '.stylelintrc.json': '{ "extends": "css-transforms/stylelint/recommended" }',
    });
    expect(tool(folder, 'stylelint', 'bad.css')).toEqual({
      status: 2,
      output: expect.stringContaining('css-transforms/no-invalid'),
    });
  });

  test.each(casesByRule)('agrees on $rule', (table) => {
    const stylelint = require('stylelint');
    return expectStylelintAgrees(
      stylelint.default ?? stylelint,
      [require.resolve('css-transforms/stylelint')],
      require('postcss-scss'),
      table,
    );
  });
});

test('ESLint extends the recommended config', () => {
  writeFiles(full, {
    'bad.css': 'a { rotate: 1 }',
    'eslint.config.js': `import css from '@eslint/css';
      import transforms from 'css-transforms/eslint';
      import { defineConfig } from 'eslint/config';
      export default defineConfig({ files: ['**/*.css'], plugins: { css }, language: 'css/css', extends: [transforms.configs.recommended] });`,
  });
  expect(tool(full, 'eslint', 'bad.css')).toEqual({
    status: 1,
    output: expect.stringContaining('css-transforms/no-invalid'),
  });
});

test.each(['jsdom', 'happy-dom'])('a vitest set-up file installs it in %s', (environment) => {
  writeFiles(join(full, environment), {
    'vitest.config.js': `export default { test: { environment: '${environment}', setupFiles: 'setup.js', globals: true } }`,
    'setup.js': "import { install } from 'css-transforms/dom'; install(window);",
    'a.test.js': `test('resolves', () => {
      document.body.innerHTML = '<p style="width: 50px; transform: translate(50%, 1em)"></p>';
      expect(getComputedStyle(document.body.firstChild).transform).toBe('matrix(1, 0, 0, 1, 25, 16)');
    });`,
  });
  expect(tool(full, 'vitest', 'run', '--root', environment)).toEqual(succeeded('1 passed'));
});

test.each([
  ['publint', ['run', '--strict']],
  ['attw', ['--profile', 'esm-only']],
])('%s finds nothing wrong with the tarball', (name, args) => {
  expect(tool(join(import.meta.dirname, '../..'), name, ...args, inject('tarball'))).toEqual(succeeded());
});

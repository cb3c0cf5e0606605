import { describe, expect, test } from 'vitest';
import { ENTRIES, folderIn, isForLinter, succeeded } from './projects.js';

/** Both TypeScript and JavaScript, so that the test which runs is the one whose types are checked. */
const DRAG = `test('a dragged box', () => {
  document.body.innerHTML = '<style>p { position: absolute; left: 10px; top: 0; margin: 0; width: 50px; height: 20px }</style><p></p>';
  const box = document.getElementsByTagName('p')[0];
  box.style.transform = 'translate(50%, 1em)';
  expect(getComputedStyle(box).transform).toBe('matrix(1, 0, 0, 1, 25, 16)');
  expect(new DOMMatrix(getComputedStyle(box).transform).e).toBe(25);
  expect(box.getBoundingClientRect().x).toBe(35);
  expect(box).toHaveTransform('translateX(25px) translateY(16px)');
  expect(box).not.toHaveTransform('none');
  expect(() => expect(box).toHaveTransform('scale(2)')).toThrow(/scale\\(2\\)[^]*translate\\(25px, 16px\\)/);
});`;

const SET_UP = `import { toHaveTransform } from 'css-transforms/matchers';
  expect.extend({ toHaveTransform });`;

const MISUSE = `// @ts-expect-error
  expect('none').toHaveTransform(2);`;

function expectTypesToCheck(project, imports, compilerOptions) {
  const options = { strict: true, noEmit: true, skipLibCheck: true, target: 'es2022', ...compilerOptions };
  const folder = folderIn(project, {
    'tsconfig.json': JSON.stringify({ compilerOptions: options }),
    'setup.ts': `${imports}\n${SET_UP}`,
    'a.test.ts': `${imports}\n${DRAG}\n${MISUSE}`,
  });
  expect(folder.tool('tsc')).toEqual({ status: 0, output: '' });
}

describe('Vitest', () => {
  const IMPORTS = "import { expect, test } from 'vitest';";

  test.each(['jsdom', 'happy-dom'])('runs `register` and the matcher in %s', (environment) => {
    const config = { test: { environment, setupFiles: ['css-transforms/dom/register', './setup.js'] } };
    const folder = folderIn('full', {
      'vitest.config.js': `export default ${JSON.stringify(config)}`,
      'setup.js': `${IMPORTS}\n${SET_UP}`,
      'a.test.js': `${IMPORTS}\n${DRAG}`,
    });
    expect(folder.tool('vitest', ['run'])).toEqual(succeeded('Tests  1 passed'));
  });

  test.each(['jsdom', 'happy-dom'])('runs a plain `install` from a set-up file in %s', (environment) => {
    const folder = folderIn('full', {
      'vitest.config.js': `export default { test: { environment: '${environment}', setupFiles: 'setup.js', globals: true } }`,
      'setup.js': "import { install } from 'css-transforms/dom'; install(window);",
      'a.test.js': `test('resolves', () => {
        document.body.innerHTML = '<p style="width: 50px; transform: translate(50%, 1em)"></p>';
        expect(getComputedStyle(document.body.firstChild).transform).toBe('matrix(1, 0, 0, 1, 25, 16)');
      });`,
    });
    expect(folder.tool('vitest', ['run'])).toEqual(succeeded('Tests  1 passed'));
  });

  test("has the matcher's types", () => {
    expectTypesToCheck('full', IMPORTS, { module: 'esnext', moduleResolution: 'bundler', types: [] });
  });
});

const LOADS = `test('the entries load, and share one error class', () => {
  for (const entry of ${JSON.stringify(ENTRIES.filter((entry) => !isForLinter(entry)))}) require(entry);
  const { resolvedValue, TransformError } = require('css-transforms');
  expect(resolvedValue('scale', '50%')).toBe('0.5');
  expect(() => require('css-transforms/svg').svgTransformToMatrix('?')).toThrow(TransformError);
  expect(() => require('css-transforms/dom').install(null)).toThrow(TransformError);
  expect(() => require('css-transforms/postcss')({ minify: 1 })).toThrow(TransformError);
  const plugins = [require('css-transforms/postcss')({ minify: true })];
  expect(require('postcss')(plugins).process('a{scale:2 2}', { from: undefined }).css).toBe('a{scale:2}');
});`;

describe.each([
  [29, 'oldest', 'commonjs'],
  [30, 'full', 'nodenext'],
])('Jest %i', (_, project, module) => {
  test('requires every entry with no configuration, in both environments', () => {
    const folder = folderIn(project, {
      'package.json': '{}',
      'node.test.js': LOADS,
      'jsdom.test.js': `/** @jest-environment jsdom */\n${LOADS}`,
    });
    expect(folder.tool('jest', ['--runInBand'])).toEqual(succeeded('2 passed, 2 total'));
  });

  test('runs `register` and the matcher', () => {
    const jest = {
      testEnvironment: 'jsdom',
      setupFiles: ['css-transforms/dom/register'],
      setupFilesAfterEnv: ['./setup.js'],
    };
    const folder = folderIn(project, {
      'package.json': JSON.stringify({ jest }),
      'setup.js': "expect.extend(require('css-transforms/matchers'));",
      'a.test.js': DRAG,
    });
    expect(folder.tool('jest')).toEqual(succeeded('1 passed, 1 total'));
  });

  test.each([
    ['@types/jest', '', ['jest']],
    ['@jest/globals', "import { expect, test } from '@jest/globals';", []],
  ])("has the matcher's types with %s", (_, imports, types) => {
    expectTypesToCheck(project, imports, { module, types });
  });
});

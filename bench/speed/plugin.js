import postcss from 'postcss';
import reduceTransforms from 'postcss-reduce-transforms';
import plugin from '../../dist/postcss.js';
import { STYLESHEETS } from '../../fixtures/real-stylesheets.js';
import { race } from '../measure.js';
import { asFast, compare } from './compare.js';
import { COUNT, TRANSFORMS, vary } from './inputs.js';

/** A real build has other plugins. */
const IDLE = { postcssPlugin: 'idle', OnceExit() {} };

const besideAnother = (contender) => (sheets) => {
  const roots = sheets.map((css) => postcss.parse(css));
  // sync() stops short of printing the sheet.
  return () => roots.map((root) => postcss([IDLE, contender]).process(root, { from: undefined }).sync());
};

const contenders = {
  ours: besideAnother(plugin({ minify: true })),
  'postcss-reduce-transforms': besideAnother(reduceTransforms()),
};

function distinctSheet() {
  const distinct = new Set();
  for (let index = 0; distinct.size < COUNT; index++)
    distinct.add(vary(TRANSFORMS[index % TRANSFORMS.length]));
  return [Array.from(distinct, (value, index) => `.a${index}{transform:${value}}`).join('')];
}

const realSheets = () => STYLESHEETS.map(({ css }) => css);

compare(
  'The plugin with `minify`, distinct values',
  race(distinctSheet, contenders),
  asFast(1.2, 1.5),
  COUNT,
);
compare('The same, on ten whole stylesheets', race(realSheets, contenders), asFast(1, 1.2));

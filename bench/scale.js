// Time and memory at 1×, 10× and 100× a size. Each size runs in a fresh process, whose peak memory is its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { normalize, resolvedValue, validate } from 'css-transforms';
import plugin from 'css-transforms/postcss';
import { minifySvgTransform } from 'css-transforms/svg';
import postcss from 'postcss';
import { toSheet } from '../dist/src/integrations/postcss/sheet.js';
import { RULES } from '../dist/src/lint/rules.js';
import { median, printTable, time } from './measure.js';

const repeat = (count, make, separator) =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);

const everyStage = (value, context) => () => [
  validate('transform', value),
  resolvedValue('transform', value, context),
  normalize('transform', value, { minify: true }),
];

const minifyAndLint = (css) => () => {
  const { root } = postcss([plugin({ minify: true })]).process(css, { from: undefined });
  const sheet = toSheet(root, { preprocessed: false });
  return RULES.map((rule) => [...rule.check(sheet)]);
};

const properties = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`--a${index}`, make(index)]));

const rule = (index) =>
  `.a${index}:hover { color: red; transform: translate3d(${index}px, 0px, 0) rotate(0.50turn); margin: 0 auto }\n`;

/** The size at 1×, and what makes the work for a size. */
const JOBS = {
  'Functions in a list': [500, (n) => everyStage(repeat(n, (i) => `rotate(${i % 360}deg)`, ' '))],
  'Terms in a sum': [
    500,
    (n) =>
      everyStage(`translate(calc(${repeat(n, (i) => `${i}${i % 2 ? 'px' : '%'}`, ' + ')}))`, { width: 100 }),
  ],
  '`var()`s in a value': [
    300,
    (n) =>
      everyStage(
        repeat(n, (i) => `scale(var(--a${i}, 1))`, ' '),
        { customProperties: properties(n, () => '1') },
      ),
  ],
  'Links in a `var()` chain': [
    500,
    (n) =>
      everyStage(`var(--a${n - 1})`, {
        customProperties: properties(n, (i) => `${i ? `var(--a${i - 1})` : ''} scale(1)`),
      }),
  ],
  'Functions in an SVG attribute': [
    500,
    (n) => {
      const text = repeat(n, (i) => `rotate(${i % 90} 1 ${i % 7})`, ' ');
      return () => minifySvgTransform(text);
    },
  ],
  Keyframes: [
    300,
    (n) =>
      minifyAndLint(
        `@keyframes a {${repeat(n, (i) => `${(100 * i) / n}% { transform: ${i % 2 ? 'scale(2)' : 'rotate(400deg)'} }`, '')}}`,
      ),
  ],
  'Bytes in a stylesheet': [
    300_000,
    (n) => minifyAndLint(repeat(Math.round(n / rule(n / 200).length), rule, '')),
  ],
};

function measure(name, factor) {
  const [size, make] = JOBS[name];
  // Warmed up on the smallest size, so that compiling is not what is timed.
  for (let round = 0; round < 10; round++) make(size)();
  const work = make(size * factor);
  const ms = median(Array.from({ length: size * factor > 1e7 ? 1 : 5 }, () => time(work)));
  return `${ms.toFixed(ms < 10 ? 1 : 0)} ms, ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`;
}

const [flag, name, factor] = process.argv.slice(2);
if (flag === '--one') {
  process.stdout.write(measure(name, Number(factor)));
} else {
  const inChild = (job, times) =>
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--one', job, times]);
  printTable(
    'Growth: time, and peak memory of the whole process',
    ['Input', 'At 1×', '1×', '10×', '100×'],
    Object.entries(JOBS).map(([job, [size]]) => [
      job,
      size.toLocaleString('en'),
      ...['1', '10', '100'].map((times) => inChild(job, times)),
    ]),
  );
}

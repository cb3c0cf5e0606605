import Shim from '@thednp/dommatrix';
import { createInterpolator, interpolate, resolvedValue, toMatrix, validate } from 'css-transforms';
import plugin from 'css-transforms/postcss';
import { lexer } from 'css-tree';
import { Window } from 'happy-dom';
import postcss from 'postcss';
import reduceTransforms from 'postcss-reduce-transforms';
import { realValues, STYLESHEETS } from '../fixtures/real-stylesheets.js';
import { printTable, race } from './measure.js';

const COUNT = 10_000;

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

/** Changes each number by up to half, but for 0 and 1, which decide what can be rewritten. */
const vary = (value) =>
  value.replace(/(?<![\w-])(-?)(\d*\.?\d+)/g, (whole, sign, digits) =>
    Number(digits) === 0 || Number(digits) === 1
      ? whole
      : sign + Number((digits * (0.5 + random())).toPrecision(5)),
  );

const canVary = (value) => vary(value) !== vary(value);

const sample = (list, make) => Array.from({ length: COUNT }, (_, index) => make(list[index % list.length]));

const works = (job) => (value) => {
  try {
    return Boolean(job(value));
  } catch {
    return false;
  }
};

/** A contender that does `job` for each input. Text is read, since the engine joins strings only then. */
const each = (job) => (inputs) => () => {
  let sum = 0;
  for (const input of inputs) {
    const result = job(input);
    if (typeof result === 'string') sum += result.charCodeAt(1);
  }
  return sum;
};

const values = realValues().filter(({ value }) => canVary(value));
const transforms = values.filter(({ property }) => property === 'transform').map(({ value }) => value);

function validating() {
  // The peer refuses var() without matching it.
  const list = values.filter(({ value }) => !value.includes('var('));
  const times = race(() => sample(list, ({ property, value }) => [property, vary(value)]), {
    ours: each(([property, value]) => validate(property, value)),
    peer: each(([property, value]) => lexer.matchProperty(property, value)),
  });
  return ['`validate`', 'css-tree `lexer.matchProperty`', times.ours, times.peer];
}

function resolving() {
  const { DOMMatrix } = new Window();
  const jobs = {
    ours: (value) => resolvedValue('transform', value),
    '@thednp/dommatrix': (value) => new Shim(value).toString(),
    'happy-dom': (value) => new DOMMatrix(value).toString(),
  };
  const list = transforms.filter((value) =>
    [toMatrix, ...Object.values(jobs)].every((job) => works(job)(value)),
  );
  const contenders = Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, each(job)]));
  const { ours, ...peers } = race(() => sample(list, vary), contenders);
  const [name, fastest] = Object.entries(peers).sort((a, b) => a[1] - b[1])[0];
  return ['`resolvedValue`', `${name}, the faster DOMMatrix`, ours, fastest];
}

function minifying() {
  const run =
    (...plugins) =>
    (css) => {
      const root = postcss.parse(css);
      // sync() stops short of printing the sheet.
      return () => postcss(plugins).process(root, { from: undefined }).sync();
    };
  function distinctSheet() {
    const distinct = new Set();
    for (let index = 0; distinct.size < COUNT; index++)
      distinct.add(vary(transforms[index % transforms.length]));
    return Array.from(distinct, (value, index) => `.a${index}{transform:${value}}`).join('');
  }
  const [ours, peer, idle] = [
    plugin({ minify: true }),
    reduceTransforms(),
    { postcssPlugin: 'idle', OnceExit() {} },
  ];
  const times = race(distinctSheet, {
    ours: run(ours),
    peer: run(peer),
    oursBeside: run(idle, ours),
    peerBeside: run(idle, peer),
  });
  return [
    ['The plugin with `minify`', 'postcss-reduce-transforms', times.ours, times.peer],
    ['The same, after another plugin', 'postcss-reduce-transforms', times.oursBeside, times.peerBeside],
  ];
}

function neighbouringKeyframes() {
  const pairs = new Map();
  for (const { css } of STYLESHEETS) {
    postcss.parse(css).walkAtRules('keyframes', (rule) => {
      const frames = [];
      rule.walkDecls('transform', ({ value }) => void frames.push(value));
      frames.slice(1).forEach((to, index) => pairs.set(frames[index] + to, [frames[index], to]));
    });
  }
  return [...pairs.values()].filter((pair) => !String(pair).includes('var('));
}

function animating() {
  const context = {
    width: 200,
    height: 100,
    fontSize: 16,
    rootFontSize: 16,
    viewport: { width: 800, height: 600 },
  };
  const pairs = neighbouringKeyframes();
  function frames() {
    const prepared = pairs
      .map((pair) => pair.map(vary))
      .map(([from, to]) => ({ from, to, track: createInterpolator('transform', from, to, context) }));
    return sample(prepared, (pair) => ({ ...pair, progress: random() }));
  }
  const times = race(frames, {
    text: each(({ track, progress }) => track.textAt(progress)),
    matrix: each(({ track, progress }) => track.matrixAt(progress)),
    oneShot: each(({ from, to, progress }) => interpolate('transform', from, to, progress, context)),
  });
  return [
    ['A prepared frame, as text', 'our `interpolate`', times.text, times.oneShot],
    ['A prepared frame, as a matrix', 'our `interpolate`', times.matrix, times.oneShot],
  ];
}

const micros = (ms) => ((ms * 1000) / COUNT).toFixed(2);

printTable(
  'Speed',
  ['Job', 'Peer', 'Ours, µs', 'Peer, µs', 'Speed-up'],
  [validating(), resolving(), ...minifying(), ...animating()].map(([job, peer, ours, theirs]) => [
    job,
    peer,
    micros(ours),
    micros(theirs),
    `${(theirs / ours).toFixed(1)}×`,
  ]),
);

// npm run fuzz [seconds] [seed]: mutates values and attributes, and stops at the first broken invariant.
import assert from 'node:assert/strict';
import * as api from 'css-transforms';
import * as svg from 'css-transforms/svg';
import { parse } from 'css-tree';
import fc from 'fast-check';
import { anyDeclaration, svgAttribute } from '../fixtures/arbitraries.js';

const [seconds = 60, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number);

const PIECES = [
  ...'()[]{},;:!+-*/%.\\"\'#@ \n\0\ufeff\ud800é09e',
  ...'/* */ /*! var( var(--a) var(--b, env(x, if( attr( --f( url( calc( min( round( clamp(none, random( sign( progress( sibling-index() 1e999 1e-999 1e38 -0 infinity NaN none inherit __proto__ constructor px em deg \\78'.split(
    ' ',
  ),
];

const mutated = (arbitrary) =>
  fc
    .tuple(
      arbitrary,
      fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom('', ...PIECES)), { maxLength: 4 }),
    )
    .map(([text, edits]) =>
      edits.reduce((result, [place, cut, piece]) => {
        const at = place % (result.length + 1);
        return result.slice(0, at) + piece + result.slice(at + cut);
      }, text),
    );

/** Undefined for a `TransformError`. Anything else that is thrown is a find. */
function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof api.TransformError) return undefined;
    throw error;
  }
}

function errorsOf(work) {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof api.TransformError) return [error];
    throw error;
  }
}

const isValid = (property, value) =>
  api.validate(property, value).every(({ severity }) => severity !== 'error');

function checkRanges(diagnostics, text) {
  for (const { start, end } of diagnostics.flatMap((each) => [each, each.fix ?? each])) {
    assert(start >= 0 && start <= end && end <= text.length, 'a range lies outside the text');
  }
}

function checkAst(property, value) {
  let ast;
  try {
    ast = parse(value, { context: 'value', positions: true });
  } catch {
    return;
  }
  // css-tree drops a leading byte order mark.
  if (!value.startsWith('\ufeff'))
    assert.equal(isValid(property, ast), isValid(property, value), 'text and AST disagree');
  attempt(() => api.normalize(property, ast));
}

function checkValue([{ property }, value, variable]) {
  const context = {
    width: 200,
    height: 100,
    fontSize: 20,
    rootFontSize: 16,
    viewport: { width: 800, height: 600 },
    environment: {},
    customProperties: { '--a': variable, '--b': '10px' },
  };
  checkRanges(api.validate(property, value), value);
  checkAst(property, value);
  const resolved = attempt(() => api.resolvedValue(property, value, context));
  if (resolved?.startsWith('matrix')) assert.doesNotMatch(resolved, /NaN|Infinity|-0[,)]/);
  const syntax = '<length>+ | <integer># | <percentage> | <angle> | <transform-list> | <color> | none';
  const registeredProperties = { '--a': { syntax, inherits: false, initialValue: 'none' } };
  // With no box, so that there are errors to place.
  checkRanges(
    errorsOf(() =>
      api.resolvedValue(property, value, { ...context, width: undefined, registeredProperties }),
    ),
    value,
  );
  const frames = [api.add, api.accumulate, (...args) => api.interpolate(...args.toSpliced(3, 0, 0.3))];
  for (const job of frames) {
    const frame = attempt(() => job(property, value, 'initial', context));
    assert(frame === undefined || isValid(property, frame), 'a frame is invalid');
  }
  attempt(() => api.project([{ width: 9, height: 9, style: { [property]: value } }], context));
  if (!isValid(property, value)) {
    // An error promises that no substitution helps.
    assert(
      resolved === undefined ||
        /inherit/.test(variable) ||
        resolved === api.resolvedValue(property, 'initial', context),
      'an invalid value applies',
    );
    return;
  }
  assert(isValid(property, api.specifiedValue(property, value)), 'the specified value is invalid');
  for (const options of [
    {},
    { minify: true },
    { minify: true, flatten3d: true, precision: 3, matrix: true },
  ]) {
    const once = api.normalize(property, value, options);
    assert.equal(api.normalize(property, once, options), once, 'normalizing again changes it');
    const after = attempt(() => api.resolvedValue(property, once, context));
    if (!options.matrix)
      assert.equal(
        after?.replace(/-?[\d.]+(e.\d+)?/g, '#').replace('3d', ''),
        resolved?.replace(/-?[\d.]+(e.\d+)?/g, '#').replace('3d', ''),
      );
  }
}

function checkAttribute(attribute) {
  const diagnostics = svg.validateSvgTransform(attribute);
  checkRanges(diagnostics, attribute);
  // The conversions take `none` too, which is no attribute.
  const converts = diagnostics.length === 0 || /^[ \t\n\r\f]*none[ \t\n\r\f]*$/i.test(attribute);
  assert.equal(attempt(() => svg.svgTransformToMatrix(attribute)) !== undefined, converts);
  if (diagnostics.length > 0) return;
  const short = svg.minifySvgTransform(attribute);
  assert(short.length <= attribute.length, 'the shortest spelling is longer');
  for (const text of [short, svg.cssTransformToSvg(svg.svgTransformToCss(attribute))])
    assert.deepEqual(svg.validateSvgTransform(text), []);
}

const values = anyDeclaration.chain((declaration) =>
  fc.tuple(
    fc.constant(declaration),
    mutated(fc.constant(declaration.value)),
    mutated(fc.constantFrom('2', '10px', '1px, 2px', '', '+ 1px', 'var(--a)')),
  ),
);

let runs = 0;
for (let seed = firstSeed; performance.now() < seconds * 1000; seed++, runs += 5500) {
  fc.assert(fc.property(values, checkValue), { seed, numRuns: 5000, includeErrorInReport: true });
  fc.assert(fc.property(mutated(svgAttribute), checkAttribute), {
    seed,
    numRuns: 500,
    includeErrorInReport: true,
  });
}
console.log(`${runs} inputs from seed ${firstSeed}: nothing found`);

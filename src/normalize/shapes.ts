// A sheet with many transforms has few shapes of function: `translate(12px, 0)` and `translate(7.5px, 0)` are one.
// Each shape is checked and rewritten once. The functions of a list have no say in each other's spelling.
import { consumeNumber, isDigit } from 'css-tree/tokenizer';
import { codeAt } from '../syntax/tokens.js';
import type { Settings } from './options.js';
import { fill, type Template, toTemplate } from './template.js';

/** Shapes repeat among short values. */
const LONGEST = 500;

/** A template costs about as much as this many rewrites, so it waits for as many uses of its shape. */
const USES_FOR_TEMPLATE = 8;

/** Far more than a real sheet has. */
const MOST_SHAPES = 10_000;

/** A tree, with a step for each run of text between two numbers. */
interface Shape {
  readonly text: string;
  readonly before: Shape | undefined;
  next: Map<string, Shape> | undefined;
  /** How often it has been a whole function. */
  uses: number;
  template: Template | undefined;
}

const createShape = (text: string, before?: Shape): Shape => ({
  text,
  before,
  next: undefined,
  uses: 0,
  template: undefined,
});

const textsOf = ({ text, before }: Shape): string[] => (before ? [...textsOf(before), text] : []);

/**
 * A shortcut to what `rewrite` gives for a `transform` value. Either gives undefined where it has no answer:
 * `rewrite` for a value that must stay as it is, and the shortcut for any that it cannot vouch for.
 */
export function byShape(
  rewrite: (value: string) => string | undefined,
  settings: Settings,
): ((value: string) => string | undefined) | undefined {
  // These options compute with the numbers.
  if (settings.matrix || settings.flatten3d || settings.precision !== undefined) return undefined;
  const root = createShape('');
  const numbers: string[] = [];
  let count = 0;

  function step(shape: Shape, text: string): Shape {
    let next = shape.next?.get(text);
    if (!next && count++ < MOST_SHAPES)
      (shape.next ??= new Map()).set(text, (next = createShape(text, shape)));
    return next ?? createShape(text, shape);
  }

  function spell(shape: Shape): string | undefined {
    if (++shape.uses === USES_FOR_TEMPLATE) shape.template = toTemplate(textsOf(shape), rewrite);
    return shape.template && fill(shape.template, numbers, settings);
  }

  // This only guesses where functions and numbers lie. `toTemplate` reads the shape, and refuses a wrong guess.
  return (value) => {
    if (value.length > LONGEST) return undefined;
    let text = '';
    let shape = root;
    let from = 0;
    let found = 0;
    let depth = 0;
    let startsArgument = false;
    for (let at = 0; at < value.length; at++) {
      const code = value.charCodeAt(at);
      if (code === 0x28) depth++;
      else if (code === 0x29 && --depth === 0) {
        const call = spell(step(shape, value.slice(from, at + 1)));
        if (call === undefined) return undefined;
        text += text && !settings.minify ? ` ${call}` : call;
        if (at + 1 === value.length) return text;
        while (codeAt(value, at + 1) === 0x20) at++;
        shape = root;
        from = at + 1;
        found = 0;
      } else if (startsArgument && isDigit(code === 0x2e ? codeAt(value, at + 1) : code)) {
        const end = consumeNumber(value, at);
        // A plain 0 or 1 is part of the shape.
        if (end > at + 1 || code > 0x31) {
          shape = step(shape, value.slice(from, at));
          numbers[found++] = value.slice(at, end);
          from = end;
        }
        at = end - 1;
      }
      startsArgument = code === 0x2d ? startsArgument : code === 0x28 || code === 0x2c || code === 0x20;
    }
    return undefined;
  };
}

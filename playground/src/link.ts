// The state as plain parameters after the `#`. It is a stored format: see docs/playground.md.
import { MOVING_PROPERTIES } from '../../src/values/property.js';
import { OUTPUTS } from './model/outputs.js';
import { DEFAULTS, type Destination, type Name, NAMES, type State } from './state.js';

/** Browsers take more, but little that a link is pasted into does. */
const LONGEST_LINK = 50_000;

/** Their presence chooses the part, so they are written even at their defaults. */
const ALWAYS: readonly Name[] = ['value', 'to', 'css'];

/** For the controls that cannot show a bad value. A text field shows it, with what is wrong. */
const CHECKS: Partial<Record<Name, (text: string) => boolean>> = {
  at: (text) => /^\d+(?:\.\d+)?$/.test(text) && Number(text) <= 100,
  property: (text) => MOVING_PROPERTIES.some((name) => name === text),
  output: (text) => Object.hasOwn(OUTPUTS, text),
};

const isName = (name: string): name is Name => Object.hasOwn(DEFAULTS, name);

/** Form encoding writes a space as `+`. A pair that has a real space was not form-encoded, so its `+` is a plus. */
const keepPlus = (pair: string) => (/ |%20/.test(pair) ? pair.replaceAll('+', '%2B') : pair);

/** Undefined for a link with no parameter that we know. */
export function readLink(hash: string): Destination | undefined {
  const given: Partial<Record<Name, string>> = {};
  for (const [name, text] of new URLSearchParams(hash.replace(/^#/, '').replace(/[^&]+/g, keepPlus))) {
    // A text field has no carriage returns, and offsets must count in the same text.
    if (isName(name) && CHECKS[name]?.(text) !== false) given[name] = text.replace(/\r\n?/g, '\n');
  }
  if (Object.keys(given).length === 0) return undefined;
  if ('to' in given) return { part: 'animation', ...given };
  return { part: 'css' in given && !('value' in given) ? 'stylesheet' : 'value', ...given };
}

/** The link to the part that is shown. Undefined if it would be too long. */
export function writeLink(state: State): string | undefined {
  const pairs = NAMES[state.part]
    .filter((name) => ALWAYS.includes(name) || state[name] !== DEFAULTS[name])
    .map((name) => [name, state[name]]);
  const link = `#${new URLSearchParams(pairs).toString()}`
    .replaceAll('+', '%20')
    .replace(/%(?:28|29|2C|2F|3A|3B)/g, decodeURIComponent);
  return link.length <= LONGEST_LINK ? link : undefined;
}

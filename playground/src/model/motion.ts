// The animation between two typed values, and the lists that would mend it.
import { DEFAULT_PRECISION } from '../../../src/context.js';
import { describeLostTurn, lostTurn } from '../../../src/explain/lost-turn.js';
import { matchLists, type WrittenFunction } from '../../../src/explain/matching-lists.js';
import { describeAnimation } from '../../../src/explain/words.js';
import { createInterpolator, type Interpolator, type Projection } from '../../../src/index.js';
import { type Point, toMatrix4 } from '../../../src/matrix/matrix.js';
import { print } from '../../../src/syntax/print.js';
import { readText } from '../../../src/syntax/read.js';
import { hasSubstitution } from '../../../src/syntax/var-syntax.js';
import { functionsOf } from '../../../src/values/resolve.js';
import { serializeFunction } from '../../../src/values/serialize.js';
import type { ComputedValue } from '../../../src/values/types.js';
import { projectBox } from './outline.js';
import type { Reading } from './reading.js';
import type { Setup } from './setup.js';

export interface Track {
  readonly from: string;
  readonly to: string;
  /** Its text has every digit. */
  readonly interpolator: Interpolator;
  /** At even steps from start to end. */
  readonly samples: readonly Projection[];
  /** The way that the top left corner goes. Empty for a jump. */
  readonly trail: readonly Point[];
  projectAt(progress: number): Projection;
}

export interface Motion {
  readonly written: Track;
  readonly reason: string;
  /** The lost turn or the jump, if there is one. */
  readonly surprise?: string;
  readonly matching?: Track;
}

const STEPS = 96;

function trackOf(from: string, to: string, setup: Setup): Track {
  const interpolator = createInterpolator(setup.property, from, to, { ...setup.context, precision: 17 });
  const projectAt = (progress: number) => projectBox(setup, toMatrix4(interpolator.matrixAt(progress)));
  const samples = Array.from({ length: STEPS + 1 }, (_, step) => projectAt(step / STEPS));
  const trail = interpolator.method === 'discrete' ? [] : samples.flatMap(({ polygon }) => polygon[0] ?? []);
  return { from, to, interpolator, samples, trail, projectAt };
}

/** In the author's spelling, unless a `var()` hides which text is which function. */
function asWritten(text: string, computed: ComputedValue): WrittenFunction[] {
  const nodes = readText(text);
  const isPlain = !hasSubstitution(nodes);
  return functionsOf(computed).map((fn, index) => {
    const node = isPlain ? nodes[index] : undefined;
    return { fn, text: node ? print([node]) : serializeFunction(fn, DEFAULT_PRECISION) };
  });
}

/** Undefined unless both values compute. */
export function readMotion(from: Reading, to: Reading, setup: Setup): Motion | undefined {
  if (!from.computed || !to.computed) return undefined;
  const written = trackOf(from.text, to.text, setup);
  const [a, b] = [functionsOf(from.computed), functionsOf(to.computed)];
  const reason = describeAnimation(written.interpolator, a, b);
  const jumps = written.interpolator.method === 'discrete';
  const turn = jumps ? undefined : lostTurn(a, b, setup.context);
  if (!jumps && !turn) return { written, reason };

  const lists =
    setup.property === 'transform'
      ? matchLists(asWritten(from.text, from.computed), asWritten(to.text, to.computed), setup.context)
      : undefined;
  return {
    written,
    reason,
    surprise: `The box ${turn ? describeLostTurn(turn) : 'will jump halfway, and not move smoothly'}.`,
    matching: lists && trackOf(...lists, setup),
  };
}

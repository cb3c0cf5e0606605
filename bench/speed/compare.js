import { duration, printRow } from '../measure.js';

/** A target for the peer's time over ours. */
export const asFast = (must, aim) => ({ must, aim, words: 'as fast', sign: 1 });

/** A target for our time over the peer's. */
export const theTime = (must, aim) => ({ must, aim, words: 'the time', sign: -1 });

/**
 * Prints a row of the speed table, for `ours` against the fastest of the other contenders.
 * The times are those of `count` jobs.
 */
export function compare(job, { ours, ...peers }, { must, aim, words, sign }, count = 1) {
  const [[peer, theirs]] = Object.entries(peers).sort((a, b) => a[1] - b[1]);
  const ratio = (theirs / ours) ** sign;
  const meets = (bound) => sign * ratio >= sign * bound;
  const reached = meets(aim) ? 'aim' : meets(must) ? 'must' : '**neither**';
  const targets = must === undefined ? ['', '', ''] : [`${must}×`, `${aim}×`, reached];
  printRow([
    job,
    peer,
    duration(ours / count),
    duration(theirs / count),
    `${ratio.toFixed(2)}× ${words}`,
    ...targets,
  ]);
}

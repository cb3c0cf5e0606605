import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function time(work) {
  // Twice, which moves the input out of the young generation. Moving it is no contender's work.
  collectGarbage({ type: 'minor' });
  collectGarbage({ type: 'minor' });
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * Runs the contenders in turn, round after round, and gives each one's median time in ms.
 * `prepare(round)` makes a round's input; a contender takes it and returns the work to be timed.
 */
export function race(prepare, contenders, { rounds = 41, warmUp = 6 } = {}) {
  const entries = Object.entries(contenders).map(([name, start]) => ({ name, start, times: [] }));
  for (let round = 0; round < warmUp + rounds; round++) {
    const input = prepare(round);
    // The order alternates, so that none always pays for another's garbage.
    for (const { start, times } of round % 2 ? entries : entries.toReversed()) times.push(time(start(input)));
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times.slice(warmUp))]));
}

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(`\n## ${title}\n\n${[header, header.map(() => '---'), ...rows].map(line).join('\n')}`);
}

// Measures one job at one size. The bundled linter comes on standard input.
import { readFileSync } from 'node:fs';
import { ARGUMENTS, collectGarbage, median, time } from '../measure.js';
import { JOBS } from './jobs.js';

const linter = await import(`data:text/javascript;base64,${readFileSync(0, 'base64')}`);
const [name, factor] = ARGUMENTS;
const { size, prepare } = JOBS[name];

// Warmed up on the smallest size, so that compiling is not what is timed.
for (let round = 0; round < 10; round++) prepare(size, linter)();

const work = prepare(size * factor, linter);
const runs = Array.from({ length: 3 }, () => {
  collectGarbage();
  return { ms: time(work), megabytes: process.resourceUsage().maxRSS / 1024 };
});
console.log(JSON.stringify({ ms: median(runs.map(({ ms }) => ms)), megabytes: runs[0].megabytes }));

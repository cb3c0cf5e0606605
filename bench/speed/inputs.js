import { realValues } from '../../fixtures/real-stylesheets.js';

/** The inputs in a round. */
export const COUNT = 10_000;

let seed = 1;
export const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

/** These decide what can be rewritten, so none is changed and none is made. */
const isSpecial = (number) => number === 0 || number === 1;

/** Changes each number by up to half. */
export const vary = (value) =>
  value.replace(/(?<![\w-])(-?)(\d*\.?\d+)/g, (whole, sign, digits) => {
    const varied = Number((digits * (0.5 + random())).toPrecision(5));
    return isSpecial(Number(digits)) || isSpecial(varied) ? whole : sign + varied;
  });

export const VALUES = realValues().filter(({ value }) => vary(value) !== vary(value));

export const TRANSFORMS = VALUES.filter(({ property }) => property === 'transform').map(({ value }) => value);

export const sample = (list, make) =>
  Array.from({ length: COUNT }, (_, index) => make(list[index % list.length]));

/** The inputs that none of the jobs throws on. */
export const takenByAll = (inputs, jobs) =>
  inputs.filter((input) => {
    try {
      return jobs.every((job) => job(input));
    } catch {
      return false;
    }
  });

/** A contender that does `job` for each input. Text is read, since the engine joins strings only then. */
const each = (job) => (inputs) => () => {
  let sum = 0;
  for (const input of inputs) {
    const result = job(input);
    if (typeof result === 'string') sum += result.charCodeAt(1);
  }
  return sum;
};

export const forEachInput = (jobs) =>
  Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, each(job)]));

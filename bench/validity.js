import { readFileSync } from 'node:fs';
import stylelint from 'stylelint';
import plugins from '../dist/stylelint.js';
import { printTable } from './measure.js';

const RULES = ['declaration-property-value-no-unknown', 'css-transforms/no-invalid'];

const isBalanced = (text) => text.split('(').length === text.split(')').length;

// One rule a line. A value that could spill over into the next is left out.
const cases = readFileSync(new URL('../fixtures/recorded/values.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .filter(({ value }) => isBalanced(value) && !/[\n;{}!"'\\]|\/\*/.test(value));
const code = cases.map(({ property, value }) => `a { ${property}: ${value} }`).join('\n');

const rows = [];
for (const rule of RULES) {
  const { results } = await stylelint.lint({ code, config: { plugins, rules: { [rule]: true } } });
  const reported = new Set(results[0].warnings.map(({ line }) => cases[line - 1]));
  const share = (valid) => {
    const some = cases.filter((each) => each.valid === valid);
    return `${some.filter((each) => reported.has(each)).length} of ${some.length}`;
  };
  rows.push([`\`${rule}\``, share(false), share(true)]);
}
printTable('Values that a stylelint rule reports', ['Rule', 'Invalid ones', 'Valid ones'], rows);

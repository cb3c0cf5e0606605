import type { Ignored } from '../stylesheet/dialect.js';
import type { Switches } from './rule.js';

/** These describe the file and not a rule, so on any one rule they hold for all. */
export const DIALECT_OPTIONS = ['ignoreUnits', 'ignoreFunctions'] as const;

type DialectOption = (typeof DIALECT_OPTIONS)[number];

/** stylelint lets one name stand for a list of one. */
export type RuleOptions = Switches & Partial<Record<DialectOption, string | readonly string[]>>;

/** What the options of all the rules that run on a file come to. */
export function toIgnoredByAll(options: readonly RuleOptions[]): Ignored {
  const all = (option: DialectOption) =>
    // A name that is no string is for the rule that was given it to report.
    [...new Set(options.flatMap((each) => each[option] ?? []))].filter((name) => typeof name === 'string');
  return { ignoreUnits: all('ignoreUnits'), ignoreFunctions: all('ignoreFunctions') };
}

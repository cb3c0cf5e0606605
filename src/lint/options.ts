import type { Dialect } from '../stylesheet/dialect.js';
import type { Switches } from './rule.js';

/** These describe the file and not a rule, so on any one rule they hold for all. */
export const DIALECT_OPTIONS = ['ignoreUnits', 'ignoreFunctions'] as const;

type DialectOption = (typeof DIALECT_OPTIONS)[number];

/** stylelint lets one name stand for a list of one. */
export type RuleOptions = Switches & Partial<Record<DialectOption, string | readonly string[]>>;

/** A file's dialect, with all that the options of its rules add. */
export function withOptions(dialect: Dialect, options: readonly RuleOptions[]): Dialect {
  const all = (option: DialectOption) => {
    const names = [dialect, ...options].flatMap((each) => each[option] ?? []);
    // A name that is no string is for the rule that was given it to report.
    return [...new Set(names)].filter((name) => typeof name === 'string');
  };
  return { ...dialect, ignoreUnits: all('ignoreUnits'), ignoreFunctions: all('ignoreFunctions') };
}

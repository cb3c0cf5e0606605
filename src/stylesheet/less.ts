// In Less any rule can be a mixin or a map. Only its uses tell, and those may stand in any value or call.

export interface LessUsage {
  /** The classes and ids that are defined with parameters, called, or looked into. */
  readonly mixins: ReadonlySet<string>;
  /** The keys of `.map[key]`. An empty one reads the last declaration. */
  readonly keys: ReadonlySet<string>;
  /** The properties that `$name` reads. */
  readonly accessed: ReadonlySet<string>;
}

const namesOf = (text: string, pattern: RegExp) =>
  new Set(Array.from(text.matchAll(pattern), ([, name = '']) => name));

/** It errs towards too many names, as for the attribute selector `.a[scale]`, and those cost only a rewrite. */
export const readLessUsage = (text: string): LessUsage => ({
  mixins: namesOf(text, /([.#][\w-]+)\s*[(;}[!]/g),
  keys: namesOf(text, /\[\s*(?:\$?([\w-]+)\s*)?\]/g),
  accessed: namesOf(text, /\$\{?([\w-]+)/g),
});

export const isLessMixin = (selector: string, { mixins }: LessUsage): boolean =>
  selector.match(/[.#][\w-]+/g)?.some((name) => mixins.has(name)) ?? false;

/** Whether the file may read this property of this rule as a value. */
export const isLookedUp = (property: string, selector: string, usage: LessUsage): boolean =>
  usage.accessed.has(property) ||
  ((usage.keys.has(property) || usage.keys.has('')) && isLessMixin(selector, usage));

// The cascade with no page: what a sheet gives an element that matches one selector, and nothing else that it need not.
import { implies, type Pattern } from '../selectors/patterns.js';
import type { Declaration, Sheet } from '../sheet.js';
import type { Enclosure } from './enclosures.js';
import { comparePrecedence } from './precedence.js';
import { type Setting, settingsIn } from './settings.js';
import type { Target } from './target-index.js';

/** Where a method takes several names, they are those that set one thing: a longhand and its shorthands. */
export class StaticStyle<Handle = unknown> implements Target {
  readonly pattern: Pattern;
  readonly enclosure: Enclosure;

  constructor(
    readonly sheet: Sheet<Handle>,
    { pattern, enclosure }: Target,
  ) {
    this.pattern = pattern;
    this.enclosure = enclosure;
  }

  /** The style of another element, or of this one under other at-rules. */
  with({ pattern = this.pattern, enclosure = this.enclosure }: Partial<Target>): StaticStyle<Handle> {
    return new StaticStyle(this.sheet, { pattern, enclosure });
  }

  /** Undefined if there are too many rules to look through. */
  #covering(names: readonly string[]): Setting<Handle>[] | undefined {
    const settings = settingsIn(this.sheet);
    const found: Setting<Handle>[] = [];
    for (const name of [...names, 'all']) {
      const more = settings.has(name) ? settings.of(name).covering(this) : [];
      if (!more) return undefined;
      found.push(...more);
    }
    return found;
  }

  /** Those that are sure to apply, the winner first. */
  settings(...names: readonly string[]): Setting<Handle>[] {
    return this.#covering(names)?.sort((a, b) => comparePrecedence(b, a)) ?? [];
  }

  /** Those that may apply: to a variant of the element, in another state, or under other at-rules. */
  related(...names: readonly string[]): Setting<Handle>[] {
    return names.flatMap((name) => settingsIn(this.sheet).of(name).related(this));
  }

  winner(...names: readonly string[]): Declaration<Handle> | undefined {
    const declaration = this.settings(...names)[0]?.declaration;
    return declaration?.name === 'all' ? undefined : declaration;
  }

  /** Whether no mixin brings in declarations. */
  get isComplete(): boolean {
    return !this.enclosure.isFragment && settingsIn(this.sheet).mixins.covering(this)?.length === 0;
  }

  /** Whether no mixin could override the winner. One in the winner's own block is trusted not to. */
  isCertain(...names: readonly string[]): boolean {
    const [best] = this.settings(...names);
    if (!best) return this.isComplete && this.#covering(names) !== undefined;
    const mixins = settingsIn(this.sheet).mixins.covering(this);
    return (
      mixins?.every(({ block, specificity }) => block === best.block || specificity < best.specificity) ??
      false
    );
  }

  /** The element under each narrower at-rule where one of these properties is set for it. */
  underConditions(...names: readonly string[]): StaticStyle<Handle>[] {
    const enclosures = this.related(...names)
      .filter(
        ({ pattern, enclosure }) => enclosure.isWithin(this.enclosure) && implies(this.pattern, pattern),
      )
      .map(({ enclosure }) => enclosure);
    return [...new Set(enclosures)].flatMap((enclosure) =>
      enclosure.atRule === 'starting-style' ? [] : this.with({ enclosure }),
    );
  }
}

/** Each declaration of these properties with the style of an element for which it wins. */
export function* stylesSetting<Handle>(
  sheet: Sheet<Handle>,
  ...names: readonly string[]
): Iterable<readonly [Setting<Handle>, StaticStyle<Handle>]> {
  for (const setting of names.flatMap((name) => settingsIn(sheet).of(name).items)) {
    const style = new StaticStyle(sheet, setting);
    if (style.winner(...names) === setting.declaration) yield [setting, style];
  }
}

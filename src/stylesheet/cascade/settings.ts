// For each property, the rules of a sheet that set it. A property is indexed when it is first asked for.
import { cached, memo } from '../../memo.js';
import { type Pattern, patternsOf } from '../selectors/patterns.js';
import { parseSelector, selectorsOf } from '../selectors/resolved-text.js';
import { specificityOf } from '../selectors/tree.js';
import { type Block, type Declaration, isKeyframe, type Sheet } from '../sheet.js';
import { blocksWithMixins, type Enclosure, enclosuresIn } from './enclosures.js';
import { layerRanks } from './layers.js';
import { comparePrecedence, isDropped, type Precedence, unprefixed } from './precedence.js';
import { type Target, TargetIndex } from './target-index.js';

/** One selector of a block. */
export interface RuleTarget extends Target {
  readonly block: Block;
  readonly specificity: number;
}

/** A declaration, as it applies through one selector. */
export interface Setting<Handle = unknown> extends RuleTarget, Precedence {
  readonly declaration: Declaration<Handle>;
  readonly specificity: number;
}

export class SettingIndex<Handle> {
  readonly #declarations = new Map<string, Declaration<Handle>[]>();
  readonly #indexes = new Map<string, TargetIndex<Setting<Handle>>>();
  readonly #selectors = new Map<string, { patterns: Pattern[]; specificity: number }>();
  readonly #layerOf: (block: Block) => number;
  #mixins: TargetIndex<RuleTarget> | undefined;

  constructor(readonly sheet: Sheet<Handle>) {
    this.#layerOf = layerRanks(sheet);
    for (const block of sheet.blocks) {
      for (const declaration of isKeyframe(block) ? [] : block.declarations)
        memo(this.#declarations, unprefixed(declaration.name), () => []).push(declaration);
    }
  }

  #targetsOf(block: Block): RuleTarget[] {
    const enclosure = enclosuresIn(this.sheet)(block);
    return selectorsOf(block).flatMap((selector) => {
      const { patterns, specificity } = memo(this.#selectors, selector, () => {
        const tree = parseSelector(selector);
        return { patterns: patternsOf(tree), specificity: tree ? specificityOf(tree) : 0 };
      });
      return patterns.map((pattern) => ({ pattern, enclosure, block, specificity }));
    });
  }

  #settingsOf(name: string): Setting<Handle>[] {
    // Of the declarations under one selector and enclosure, only the winner counts.
    const winners = new Map<Enclosure, Map<Pattern, Setting<Handle>>>();
    for (const declaration of this.#declarations.get(name) ?? []) {
      const { block, important, order } = declaration;
      for (const { pattern, enclosure, specificity } of isDropped(declaration)
        ? []
        : this.#targetsOf(block)) {
        const setting = {
          pattern,
          enclosure,
          block,
          specificity,
          declaration,
          important,
          order,
          layer: this.#layerOf(block),
        };
        const byPattern = memo(winners, enclosure, () => new Map<Pattern, Setting<Handle>>());
        const rival = byPattern.get(pattern);
        if (!rival || comparePrecedence(setting, rival) > 0) byPattern.set(pattern, setting);
      }
    }
    return [...winners.values()].flatMap((byPattern) => [...byPattern.values()]);
  }

  /** Whether any rule has one of these properties. It needs no index, so it can spare making one. */
  has(...names: readonly string[]): boolean {
    return names.some((name) => this.#declarations.has(name));
  }

  of(name: string): TargetIndex<Setting<Handle>> {
    return memo(this.#indexes, name, () => new TargetIndex(this.#settingsOf(name)));
  }

  /** The rules that may set anything, since they take in a mixin. */
  get mixins(): TargetIndex<RuleTarget> {
    return (this.#mixins ??= new TargetIndex(
      [...blocksWithMixins(this.sheet)].flatMap((block) => (isKeyframe(block) ? [] : this.#targetsOf(block))),
    ));
  }
}

export const settingsIn = cached(<Handle>(sheet: Sheet<Handle>) => new SettingIndex(sheet));

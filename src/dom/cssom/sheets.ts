// The style sheets of a document or shadow root. Each is read once, and again when it has changed.
import { memo } from '../../memo.js';
import { readRules } from '../../stylesheet/read-text.js';
import { type nestSelectors, rememberingNest } from '../../stylesheet/selectors/nesting.js';
import type { HostElement, HostRoot, HostRule, HostSheet } from '../host.js';
import type { Patches } from '../patches.js';
import { tokensOf } from '../tree.js';
import { type HostParser, hostParserOf } from './host-parser.js';
import { mergeSheet, type Original } from './merge.js';
import { RuleIndex } from './rule-index.js';
import { watchRuleStyles } from './rule-styles.js';
import { Dependencies, Watcher, writtenTextOf } from './watcher.js';

export interface ActiveSheet {
  readonly index: RuleIndex;
  readonly media: string;
  /** Its `<style>` or `<link>`. */
  readonly owner: HostElement | undefined;
}

interface Reading {
  readonly text: string;
  readonly sheet: HostSheet | undefined;
  readonly original: Original;
  readonly nest: typeof nestSelectors;
  readonly dependencies: Dependencies;
  readonly index: RuleIndex;
}

function sheetOf(owner: HostElement): HostSheet | undefined {
  try {
    return owner.sheet ?? undefined;
  } catch {
    // happy-dom parses on the first access, and overflows the stack on a deep selector.
    return undefined;
  }
}

function bringsSheet(element: HostElement): boolean {
  if (element.disabled === true || !/^(?:text\/css)?$/i.test(element.getAttribute('type') ?? ''))
    return false;
  if (element.localName === 'style') return true;
  const relations = tokensOf(element.getAttribute('rel')?.toLowerCase() ?? null);
  return (
    relations.includes('stylesheet') &&
    !relations.includes('alternate') &&
    element.getAttribute('disabled') === null
  );
}

export class Sheets {
  readonly #watcher: Watcher;
  readonly #parseOnHost: HostParser;
  readonly #readings = new WeakMap<HostElement | HostSheet, Reading>();
  readonly #inserted = new WeakMap<HostRule, Original>();
  readonly #media = new WeakMap<
    HostElement | HostSheet,
    { attribute?: string | null; list: string; latest: string }
  >();

  constructor(patches: Patches) {
    this.#watcher = new Watcher(patches);
    this.#parseOnHost = hostParserOf(patches.window);
    const style = this.#parseOnHost('a {}')[0]?.style;
    if (style) watchRuleStyles(patches, Object.getPrototypeOf(style) as object);
  }

  #originalOf(text: string): Original {
    return { nodes: readRules(text), fresh: text === '' ? [] : this.#parseOnHost(text) };
  }

  #read(key: HostElement | HostSheet, text: string, sheet: HostSheet | undefined): RuleIndex {
    const last = this.#readings.get(key);
    if (last?.text === text && last.sheet === sheet && last.dependencies.areCurrent) return last.index;
    const original = last?.text === text ? last.original : this.#originalOf(text);
    // CSS-in-JS changes one sheet again and again, and most of the work of indexing is to parse its selectors.
    const nest = last?.nest ?? rememberingNest();
    const dependencies = new Dependencies();
    const sources = {
      dependOn: (target: HostSheet | HostRule) => {
        this.#watcher.watch(target, dependencies);
      },
      originalOf: (rule: HostRule) => {
        const written = writtenTextOf(rule);
        return written === undefined
          ? undefined
          : memo(this.#inserted, rule, () => this.#originalOf(written));
      },
    };
    // A host has no sheet for a text that it cannot parse, and some have none in a shadow root or in SVG.
    const index = new RuleIndex(sheet ? mergeSheet(original, sheet, sources) : original.nodes, nest);
    this.#readings.set(key, { text, sheet, original, nest, dependencies, index });
    return index;
  }

  /** Hosts do not keep the `media` attribute and the sheet's list in step, so the one that changed last counts. */
  #mediaOf(
    key: HostElement | HostSheet,
    attribute: string | null | undefined,
    sheet: HostSheet | undefined,
  ): string {
    const list = (typeof sheet?.media === 'string' ? sheet.media : sheet?.media?.mediaText) ?? '';
    const last = this.#media.get(key);
    if (last && last.attribute === attribute && last.list === list) return last.latest;
    const fromList =
      attribute === undefined || (last !== undefined && last.attribute === attribute && list !== '');
    const latest = fromList ? list : (attribute ?? '');
    this.#media.set(key, { attribute, list, latest });
    return latest;
  }

  /** In the order of the cascade. */
  in(root: HostRoot): ActiveSheet[] {
    const owned = [...root.querySelectorAll('style, link')].filter(bringsSheet);
    const sources = [
      ...owned.map((owner) => ({ key: owner, owner, sheet: sheetOf(owner) })),
      ...Array.from(root.adoptedStyleSheets ?? [], (sheet) => ({ key: sheet, owner: undefined, sheet })),
    ];
    return sources
      .filter(({ sheet }) => sheet?.disabled !== true)
      .map(({ key, owner, sheet }) => {
        const text = owner?.localName === 'style' ? owner.textContent : sheet && writtenTextOf(sheet);
        const media = this.#mediaOf(key, owner?.getAttribute('media'), sheet);
        return { index: this.#read(key, text ?? '', sheet), media, owner };
      });
  }
}

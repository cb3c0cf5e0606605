// The style sheets of a document or shadow root. Each is read once, and again when it has changed.
import { memo } from '../../memo.js';
import { readRules } from '../../stylesheet/read-text.js';
import type { HostElement, HostRoot, HostRule, HostSheet, HostWindow } from '../host.js';
import type { Patches } from '../patches.js';
import { tokensOf } from '../tree.js';
import { mergeSheet, type Original, rulesOf } from './merge.js';
import { RuleIndex } from './rule-index.js';
import { watchRuleStyles } from './rule-styles.js';
import { Dependencies, Watcher } from './watcher.js';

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
  readonly dependencies: Dependencies;
  readonly index: RuleIndex;
}

function parseOnHost(window: HostWindow, text: string): HostRule[] {
  try {
    const sheet = new window.CSSStyleSheet();
    if (sheet.replaceSync) {
      sheet.replaceSync(text);
      return rulesOf(sheet);
    }
    // Up to jsdom 26, a sheet takes text one rule at a time.
    sheet.insertRule(`@media all {${text}}`, 0);
    return rulesOf(sheet.cssRules[0]);
  } catch {
    // Each host has its own errors for what it cannot parse.
    return [];
  }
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
  readonly #readings = new WeakMap<HostElement | HostSheet, Reading>();
  readonly #inserted = new WeakMap<HostRule, Original>();
  readonly #media = new WeakMap<
    HostElement | HostSheet,
    { attribute?: string | null; list: string; latest: string }
  >();

  constructor(readonly patches: Patches) {
    this.#watcher = new Watcher(patches);
    const style = parseOnHost(patches.window, 'a {}')[0]?.style;
    if (style) watchRuleStyles(patches, Object.getPrototypeOf(style) as object);
  }

  #originalOf(text: string): Original {
    return { nodes: readRules(text), fresh: text === '' ? [] : parseOnHost(this.patches.window, text) };
  }

  #read(key: HostElement | HostSheet, text: string, sheet: HostSheet | undefined): RuleIndex {
    const last = this.#readings.get(key);
    if (last?.text === text && last.sheet === sheet && last.dependencies.areCurrent) return last.index;
    const original = last?.text === text ? last.original : this.#originalOf(text);
    const dependencies = new Dependencies();
    const sources = {
      dependOn: (target: HostSheet | HostRule) => {
        this.#watcher.watch(target, dependencies);
      },
      originalOf: (rule: HostRule) => {
        const written = this.#watcher.textOf(rule);
        return written === undefined
          ? undefined
          : memo(this.#inserted, rule, () => this.#originalOf(written));
      },
    };
    // A host has no sheet for a text that it cannot parse, and some have none in a shadow root or in SVG.
    const index = new RuleIndex(sheet ? mergeSheet(original, sheet, sources) : original.nodes);
    this.#readings.set(key, { text, sheet, original, dependencies, index });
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
        const text = owner?.localName === 'style' ? owner.textContent : sheet && this.#watcher.textOf(sheet);
        const media = this.#mediaOf(key, owner?.getAttribute('media'), sheet);
        return { index: this.#read(key, text ?? '', sheet), media, owner };
      });
  }
}

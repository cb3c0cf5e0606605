// The style rules that are in force in a document or shadow root, from the host's own CSSOM.
import { resolveSelectors } from '../stylesheet/selectors.js';
import type { HostRoot, HostRule, HostSheet, HostStyle, HostWindow } from './host.js';

export interface StyleRule {
  readonly style: HostStyle;
  /** Lazy, since few rules have a property that is asked for. */
  readonly selectors: () => readonly string[];
  /** The place of its cascade layer. Infinite for a rule in none. */
  readonly layer: number;
}

function mediaApplies(window: HostWindow, media: HostSheet['media']): boolean {
  const query = (typeof media === 'string' ? media : (media?.mediaText ?? '')).trim();
  if (query === '' || /(?:^|,)\s*(?:all|screen)\s*(?:,|$)/i.test(query)) return true;
  return window.matchMedia?.(query)?.matches ?? false;
}

/** In source order. */
export function rulesIn(root: HostRoot, window: HostWindow): StyleRule[] {
  const rules: StyleRule[] = [];
  const layers: unknown[] = [];
  const placeOf = (name: unknown) => (layers.includes(name) ? layers.indexOf(name) : layers.push(name) - 1);

  function readSheet(sheet: HostSheet | null | undefined, layer: number): void {
    if (sheet && !sheet.disabled && mediaApplies(window, sheet.media)) read(sheet.cssRules, undefined, layer);
  }

  function read(list: ArrayLike<HostRule>, outer: StyleRule['selectors'] | undefined, layer: number): void {
    for (const rule of Array.from(list)) {
      const { selectorText, style, cssRules = [], conditionText = '' } = rule;
      const kind = rule.constructor.name;
      if (selectorText !== undefined && kind === 'CSSStyleRule') {
        let resolved: string[] | undefined;
        const selectors = () => (resolved ??= resolveSelectors(selectorText, outer?.()));
        if (style) rules.push({ style, selectors, layer });
        read(cssRules, selectors, layer);
      } else if (kind === 'CSSNestedDeclarations') {
        if (style && outer) rules.push({ style, selectors: outer, layer });
      } else if (kind === 'CSSLayerStatementRule') {
        Array.from(rule.nameList ?? [], placeOf);
      } else if (kind === 'CSSLayerBlockRule') {
        // A layer inside another shares its place.
        read(cssRules, outer, layer === Infinity ? placeOf(rule.name === '' ? rule : rule.name) : layer);
      } else if (kind === 'CSSSupportsRule') {
        if (window.CSS?.supports?.(conditionText) ?? !/^\s*not\b/i.test(conditionText))
          read(cssRules, outer, layer);
      } else if (rule.media && mediaApplies(window, rule.media)) {
        read(cssRules, outer, layer);
        readSheet(rule.styleSheet, layer);
      }
    }
  }

  const linked = Array.from(root.querySelectorAll('style, link[rel~="stylesheet"]'), ({ sheet }) => sheet);
  for (const sheet of [...linked, ...Array.from(root.adoptedStyleSheets ?? [])]) readSheet(sheet, Infinity);
  return rules;
}

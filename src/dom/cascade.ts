// Picks the winning declaration from the host's inline styles and style sheets. The hosts' own computed styles
// will not do: jsdom ignores specificity, and happy-dom drops `inherit` and has already mangled `var()` and `em`.
import { specificity } from '../stylesheet/selectors.js';
import type { HostElement, HostRoot, HostStyle, HostWindow } from './host.js';
import { rulesIn, type StyleRule } from './rules.js';

export interface Declared {
  readonly name: string;
  readonly value: string;
  readonly important: boolean;
}

type Accepts = (value: string) => boolean;

/** The last of `names` in one block. */
function declaredIn(
  style: HostStyle | undefined,
  names: readonly string[],
  accepts: Accepts,
): Declared | undefined {
  if (!style) return undefined;
  const present = names.filter(
    (name) => style.getPropertyValue(name) !== '' && accepts(style.getPropertyValue(name)),
  );
  const name = present.length > 1 ? Array.from(style).findLast((each) => present.includes(each)) : present[0];
  if (name === undefined) return undefined;
  return {
    name,
    value: style.getPropertyValue(name),
    important: style.getPropertyPriority(name) === 'important',
  };
}

function matches(element: HostElement, selector: string): boolean {
  try {
    // jsdom matches `a::before` to the `a` itself.
    return !/::|:(?:before|after)\b/.test(selector) && element.matches(selector);
  } catch {
    // A selector that the host does not know matches nothing, as in a browser.
    return false;
  }
}

/** Whether `a` beats `b`, or ties with it and so wins by coming later. */
function outranks(a: readonly number[], b: readonly number[]): boolean {
  const index = a.findIndex((each, at) => each !== b[at]);
  return index < 0 || (a[index] as number) > (b[index] as number);
}

/** Valid for one read: it remembers rules, which the next line of a test may change. */
export class Cascade {
  readonly #rules = new Map<HostRoot, StyleRule[]>();
  readonly #candidates = new Map<StyleRule[], Map<string, { rule: StyleRule; declared: Declared }[]>>();

  constructor(
    readonly window: HostWindow,
    /** The host's own answer, for its default style sheet and its shorthands. */
    readonly hostValue: (element: HostElement, name: string) => string,
  ) {}

  #candidatesFor(root: HostRoot, names: readonly string[], accepts: Accepts) {
    const rules = this.#rules.get(root) ?? rulesIn(root, this.window);
    this.#rules.set(root, rules);
    const byNames =
      this.#candidates.get(rules) ?? new Map<string, { rule: StyleRule; declared: Declared }[]>();
    this.#candidates.set(rules, byNames);
    const candidates =
      byNames.get(String(names)) ??
      rules.flatMap((rule) => {
        const declared = declaredIn(rule.style, names, accepts);
        return declared ? { rule, declared } : [];
      });
    byNames.set(String(names), candidates);
    return candidates;
  }

  /** `names` are a property and what else sets it. A value that `accepts` refuses is dropped, as a parser would. */
  winner(
    element: HostElement,
    names: readonly string[],
    accepts: Accepts = () => true,
  ): Declared | undefined {
    let best: { declared: Declared; rank: number[] } | undefined;
    for (const { rule, declared } of this.#candidatesFor(element.getRootNode(), names, accepts)) {
      const matching = rule.selectors().filter((selector) => matches(element, selector));
      if (matching.length === 0) continue;
      const { important } = declared;
      const rank = [
        Number(important),
        important ? -rule.layer : rule.layer,
        Math.max(...matching.map(specificity)),
      ];
      if (!best || outranks(rank, best.rank)) best = { declared, rank };
    }
    const inline = declaredIn(element.style, names, accepts);
    return inline && (inline.important || !best?.declared.important) ? inline : best?.declared;
  }
}

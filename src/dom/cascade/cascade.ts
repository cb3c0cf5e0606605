// Gathers the blocks of declarations that apply to an element, each with its place in the cascade.
import type { Registration } from '../../context.js';
import type { Precedence } from '../../stylesheet/cascade.js';
import { readRules } from '../../stylesheet/read-text.js';
import { type ByName, byName } from '../cssom/declarations.js';
import type { InlineStyles } from '../cssom/inline-styles.js';
import { RuleIndex } from '../cssom/rule-index.js';
import type { Sheets } from '../cssom/sheets.js';
import type { HostElement, HostRoot } from '../host.js';
import { memo } from '../memo.js';
import { keysOfElement } from '../selectors/keys.js';
import { compileSubject, type Subject } from '../selectors/subject.js';
import { assignedSlotOf, follow, shadowRootOf, tokensOf } from '../tree.js';
import { DEFAULT_SHEET } from './default-sheet.js';
import { presentationAttributesOf } from './presentation-attributes.js';
import { TreeScope } from './tree-scope.js';

/** A declaration's own importance and order complete the precedence. */
export interface Matched extends Omit<Precedence, 'important'> {
  readonly declarations: ByName;
}

/** What is being styled. */
export interface Target {
  readonly element: HostElement;
  /** The name of a pseudo-element, or `''`. */
  readonly pseudo: string;
  matchesContainer(prelude: string): boolean;
}

/** A tree whose rules can reach the target. */
interface Route extends Pick<Precedence, 'context' | 'userAgent'> {
  readonly tree: TreeScope;
  readonly via?: Subject['via'];
  /** The element of that tree which a selector must match. */
  readonly origin: HostElement;
  /** The names under which that tree knows the target as a part. */
  readonly partNames?: readonly string[];
}

/** Room for the declarations of one sheet, in the order of all. */
const SHEET_STRIDE = 2 ** 28;

/** Past any chain of slots, since an element's own shadow tree is the innermost context. */
const OWN_SHADOW = 1000;

let defaultIndex: RuleIndex | undefined;

/** The names under which a host passes on these parts of its shadow tree. */
const exportedNames = (host: HostElement, names: readonly string[]) =>
  (host.getAttribute('exportparts') ?? '').split(',').flatMap((mapping) => {
    const [inner = '', outer = inner] = mapping.split(':').map((name) => name.trim());
    return names.includes(inner) ? outer : [];
  });

function matchRules(
  { tree, via, origin, partNames, ...place }: Route,
  target: Target,
  keys: readonly string[],
): Matched[] {
  const matched: Matched[] = [];
  for (const [position, { index, owner }] of tree.sheets.entries()) {
    for (const { selector, rule } of index.candidatesFor(keys, target.pseudo)) {
      const subject = compileSubject(selector);
      if (subject.via !== via) continue;
      if (
        via &&
        !(
          subject.partNames.every((name) => partNames?.includes(name)) &&
          subject.target(target.element, tree.vantage())
        )
      )
        continue;
      const roots = rule.scope
        ? [...tree.scopingRoots(rule.scope, origin, owner)]
        : [[undefined, Infinity] as const];
      const [, steps] = roots.find(([root]) => subject.origin(origin, tree.vantage(root))) ?? [];
      if (steps === undefined || !tree.holds(rule)) continue;
      const layer = tree.layerRank(rule);
      const fitsContainers = rule.conditions.every(
        ({ atRule, prelude }) => atRule !== 'container' || target.matchesContainer(prelude),
      );
      if (layer === undefined || !fitsContainers) continue;
      const { specificity } = subject;
      matched.push({
        ...place,
        layer,
        specificity,
        proximity: 1 / (steps + 1),
        order: position * SHEET_STRIDE,
        declarations: rule.declarations(),
      });
    }
  }
  return matched;
}

/** Serves one read: the next line of a test may change any sheet. */
export class Cascade {
  readonly #trees = new Map<HostRoot, TreeScope>();
  readonly #defaults: TreeScope;

  constructor(
    readonly sheets: Sheets,
    readonly inlineStyles: InlineStyles,
    readonly matchesMedia: (queryList: string) => boolean,
  ) {
    const index = (defaultIndex ??= new RuleIndex(readRules(DEFAULT_SHEET)));
    this.#defaults = new TreeScope([{ index, media: '', owner: undefined }], undefined, matchesMedia);
  }

  #treeOf(root: HostRoot): TreeScope {
    return memo(this.#trees, root, () => {
      const sheets = this.sheets.in(root).filter(({ media }) => this.matchesMedia(media));
      return new TreeScope(sheets, root.host, this.matchesMedia);
    });
  }

  #routesTo(element: HostElement): Route[] {
    const root = element.getRootNode();
    const routes: Route[] = [
      { tree: this.#defaults, origin: element, userAgent: true },
      { tree: this.#treeOf(root), origin: element },
    ];
    const shadow = shadowRootOf(element);
    if (shadow) routes.push({ tree: this.#treeOf(shadow), origin: element, context: OWN_SHADOW });
    for (const [depth, slot] of follow(assignedSlotOf(element), assignedSlotOf).entries())
      routes.push({
        tree: this.#treeOf(slot.getRootNode()),
        via: 'slotted',
        origin: slot,
        context: depth + 1,
      });
    let partNames = tokensOf(element.getAttribute('part'));
    const hosts = partNames.length > 0 ? follow(root.host, (host) => host.getRootNode().host) : [];
    for (const [depth, host] of hosts.entries()) {
      // A shadow tree reaches its own parts too, with `:host::part()`.
      if (depth === 0) routes.push({ tree: this.#treeOf(root), via: 'part', origin: host, partNames });
      routes.push({
        tree: this.#treeOf(host.getRootNode()),
        via: 'part',
        origin: host,
        partNames,
        context: -depth - 1,
      });
      partNames = exportedNames(host, partNames);
    }
    return routes;
  }

  blocksFor(target: Target): Matched[] {
    const { element, pseudo } = target;
    const keys = keysOfElement(element);
    const matched = this.#routesTo(element).flatMap((route) => matchRules(route, target, keys));
    if (pseudo) return matched;
    return [
      ...matched,
      { declarations: byName(this.inlineStyles.of(element)), attached: true, order: 0 },
      // Below every context and every layer of the author's.
      { declarations: byName(presentationAttributesOf(element)), context: OWN_SHADOW + 1, order: 0 },
    ];
  }

  /** Browsers take `@property` from the document's own sheets alone. */
  registrationOf(document: HostRoot, name: string): Registration | undefined {
    return this.#treeOf(document).registrationOf(name);
  }
}

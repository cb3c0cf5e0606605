// The little of a DOM that is used, so that jsdom's, happy-dom's and lib.dom's types all fit.

export interface HostStyle extends ArrayLike<string> {
  getPropertyValue(name: string): string;
  getPropertyPriority(name: string): string;
}

export interface HostRule {
  readonly selectorText?: string;
  readonly style?: HostStyle;
  readonly cssRules?: ArrayLike<HostRule>;
  readonly media?: { readonly mediaText: string };
  readonly conditionText?: string;
  readonly name?: string;
  readonly nameList?: ArrayLike<string>;
  readonly styleSheet?: HostSheet | null;
}

export interface HostSheet {
  readonly cssRules: ArrayLike<HostRule>;
  readonly disabled?: boolean;
  readonly media?: { readonly mediaText: string } | string;
}

/** A document or a shadow root. */
export interface HostRoot {
  readonly host?: HostElement;
  readonly adoptedStyleSheets?: ArrayLike<HostSheet>;
  querySelectorAll(selector: string): ArrayLike<{ readonly sheet?: HostSheet | null }>;
}

export interface HostElement {
  readonly localName: string;
  readonly isConnected: boolean;
  readonly parentElement: HostElement | null;
  readonly children: ArrayLike<HostElement>;
  readonly style?: HostStyle;
  readonly ownerSVGElement?: unknown;
  readonly ownerDocument: { readonly documentElement: HostElement };
  matches(selector: string): boolean;
  getRootNode(): HostRoot;
}

export interface HostWindow {
  readonly innerWidth: number;
  readonly innerHeight: number;
  readonly CSS?: { supports?(condition: string): boolean };
  getComputedStyle: (element: HostElement, pseudoElement?: string | null) => HostStyle;
  matchMedia?(query: string): { readonly matches: boolean } | undefined;
}

/** What an element inherits from, across a shadow boundary too. */
export const parentOf = (element: HostElement): HostElement | undefined =>
  element.parentElement ?? element.getRootNode().host;

/** The element and its ancestors, innermost first. */
export function lineageOf(element: HostElement): HostElement[] {
  const lineage = [];
  for (let each: HostElement | undefined = element; each; each = parentOf(each)) lineage.push(each);
  return lineage;
}

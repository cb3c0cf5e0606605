import { PROPERTIES, type Property } from '../../grammar/properties.js';
import { type Context, DEFAULT_PRECISION, type Size } from '../context.js';
import { attempt } from '../error.js';
import { transformProperty } from '../stylesheet/declaration.js';
import { foldName } from '../syntax/names.js';
import { compute } from '../values/compute.js';
import { parse } from '../values/parse.js';
import { serializeResolved } from '../values/resolve.js';
import { serializeValue } from '../values/serialize.js';
import { specifiedValue } from '../values/stages.js';
import type { ComputedValue } from '../values/types.js';
import { boxOf } from './box.js';
import type { Cascade } from './cascade.js';
import { type Font, fontOf, INITIAL_FONT, lineHeightOf } from './font.js';
import { type HostElement, lineageOf, parentOf } from './host.js';
import { substituteText, variableSources } from './variables.js';

export type Measure = (element: HostElement) => Size | null | undefined;

const REPLACED = /^(?:img|svg|video|canvas|iframe|embed|object|input|button|select|textarea)$/;

/** These come from shorthands, which the host has expanded in its computed style. */
const EXPANDED_BY_HOST = /^(?:padding|border)-/;

/** Answers one read of one property. It keeps nothing for the next, so the answer is always current. */
export class Reader {
  readonly #sourcesOf: ReturnType<typeof variableSources>;
  readonly #fonts = new Map<HostElement, Font>();

  constructor(
    readonly cascade: Cascade,
    readonly measure: Measure | undefined,
  ) {
    this.#sourcesOf = variableSources(cascade);
  }

  get #viewport(): Size {
    return { width: this.cascade.window.innerWidth, height: this.cascade.window.innerHeight };
  }

  /** Another module's winning declaration, with its `var()`s substituted. */
  #declared(element: HostElement, ...names: string[]) {
    const declared = this.cascade.winner(element, names);
    return (
      declared && {
        ...declared,
        value: attempt(() => substituteText(declared.value, this.#sourcesOf(element))) ?? '',
      }
    );
  }

  #style(element: HostElement, name: string): string {
    const own = EXPANDED_BY_HOST.test(name) ? undefined : this.#declared(element, name)?.value;
    const value = foldName((own ?? this.cascade.hostValue(element, name)).trim());
    const parent = value === 'inherit' && parentOf(element);
    return parent ? this.#style(parent, name) : value;
  }

  #font(element: HostElement): Font {
    let [font, rootFont] = [INITIAL_FONT, INITIAL_FONT];
    for (const [depth, each] of lineageOf(element).reverse().entries()) {
      const context = { viewport: this.#viewport, rootFontSize: rootFont.fontSize };
      font =
        this.#fonts.get(each) ??
        fontOf(each.localName, (name) => this.#declared(each, name, 'font'), font, context);
      this.#fonts.set(each, font);
      if (depth === 0) rootFont = font;
    }
    return font;
  }

  /** Fonts take a cascade for each ancestor, so they wait until a unit asks for them. */
  #context(element: HostElement): Context {
    const font = () => this.#font(element);
    const rootFont = () => this.#font(element.ownerDocument.documentElement);
    const siblings = Array.from(element.parentElement?.children ?? [element]);
    return {
      ...this.#sourcesOf(element),
      viewport: this.#viewport,
      siblingIndex: siblings.indexOf(element) + 1,
      siblingCount: siblings.length,
      get fontSize() {
        return font().fontSize;
      },
      get rootFontSize() {
        return rootFont().fontSize;
      },
      get lineHeight() {
        return lineHeightOf(font());
      },
      get rootLineHeight() {
        return lineHeightOf(rootFont());
      },
    };
  }

  #text(element: HostElement, property: Property): string {
    const isValid = (value: string) => attempt(() => parse(property, value)) !== undefined;
    const names = transformProperty(`-webkit-${property}`) ? [property, `-webkit-${property}`] : [property];
    // The host may know of a rule that is not in the element's own tree, such as `:host`.
    const value =
      this.cascade.winner(element, names, isValid)?.value ?? this.cascade.hostValue(element, property);
    if (isValid(value)) return value;
    return property === 'transform-origin' && element.ownerSVGElement ? '0 0' : PROPERTIES[property].initial;
  }

  /** Undefined where it needs what no DOM without layout knows, such as font metrics. */
  #computed(element: HostElement, property: Property): ComputedValue | undefined {
    for (const each of lineageOf(element)) {
      const text = this.#text(each, property);
      const inherits =
        foldName(attempt(() => substituteText(text, this.#sourcesOf(each)))?.trim() ?? '') === 'inherit';
      if (!inherits) return attempt(() => compute(property, text, this.#context(each)));
    }
    return compute(property, 'initial');
  }

  /** `width` and `height` mean nothing on an inline box. */
  #isInline(element: HostElement): boolean {
    const parent = parentOf(element);
    const blockified =
      /absolute|fixed/.test(this.#style(element, 'position')) ||
      /left|right|inline/.test(this.#style(element, 'float')) ||
      (parent !== undefined && /flex|grid/.test(this.#style(parent, 'display')));
    return (
      ['inline', ''].includes(this.#style(element, 'display')) &&
      !blockified &&
      !REPLACED.test(element.localName)
    );
  }

  #box(element: HostElement): Size {
    const measured = this.measure?.(element) ?? undefined;
    if (element.ownerSVGElement || (!measured && this.#isInline(element))) return measured ?? {};
    const keyword = this.#computed(element, 'transform-box');
    const isContent = keyword?.type === 'keyword' && ['content-box', 'fill-box'].includes(keyword.name);
    return boxOf(
      (name) => this.#style(element, name),
      this.#context(element),
      measured,
      isContent ? 'content' : 'border',
    );
  }

  #hasNoBox(element: HostElement): boolean {
    return (
      this.#style(element, 'display') === 'contents' ||
      lineageOf(element).some((each) => this.#style(each, 'display') === 'none')
    );
  }

  /** The resolved value; failing that the computed value; failing that the specified one. */
  read(element: HostElement, property: Property): string {
    if (!element.isConnected) return '';
    const value = this.#computed(element, property);
    if (!value) return specifiedValue(property, this.#text(element, property));
    const computed = serializeValue(value, DEFAULT_PRECISION);
    if (value.type !== 'transform' && value.type !== 'origin') return computed;
    // As in Chromium and WebKit.
    if (this.#hasNoBox(element)) return value.type === 'transform' ? 'none' : computed;
    const box = computed.includes('%') ? this.#box(element) : {};
    return attempt(() => serializeResolved(value, box, DEFAULT_PRECISION)) ?? computed;
  }
}

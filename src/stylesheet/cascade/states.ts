// Relates a rule for a state, such as `a:hover`, to the same element at rest.
import { cached } from '../../memo.js';
import { type Pattern, withTokens } from '../selectors/patterns.js';
import type { Sheet } from '../sheet.js';
import type { Setting } from './settings.js';
import { type StaticStyle, stylesSetting } from './static-style.js';

const INTERACTION = /^:(?:.*:)?(?:hover|active|focus)\b/;

const DYNAMIC =
  /^:(?:.*:)?(?:target|checked|indeterminate|(?:popover-)?open|disabled|(?:user-)?(?:in)?valid|placeholder-shown)\b/;

const STATE_WORDS =
  'active open opened closed? show shown showing visible hide hidden selected checked current expanded collapsed ' +
  'pressed hover hovered focus focused flip flipped toggled dragging disabled state';

/** The classes and attributes that scripts toggle, by their usual names. */
const TOGGLED = new RegExp(
  String.raw`^(?::not\()?(?:\[aria-|(?:\.on|\.in|[.[](?:[\w-]*[-_])?(?:${STATE_WORDS.replaceAll(' ', '|')}))(?![\w-]))`,
  'i',
);

/** From the least sure to the surest to come and go. A variant is any other class, which may be there for good. */
const KINDS = ['variant', 'toggled', 'interaction'] as const;

/** The one simple selector that makes a selector a state. */
export interface Toggle {
  readonly kind: (typeof KINDS)[number];
  readonly token: string;
  /** The index of its compound. */
  readonly at: number;
}

function kindOf(token: string, index: number, isOwnSubject: boolean): Toggle['kind'] | undefined {
  if (INTERACTION.test(token)) return 'interaction';
  if (DYNAMIC.test(token) || (TOGGLED.test(token) && !isOwnSubject)) return 'toggled';
  return index > 0 && /^(?:[.[]|:(?:not|has)\()/.test(token) ? 'variant' : undefined;
}

/** The surest, and of those the last. */
export const toggleOf = cached((pattern: Pattern): Toggle | undefined => {
  const toggles = pattern.flatMap(({ tokens }, at) =>
    tokens.flatMap((token, index) => {
      const kind = kindOf(token, index, at === pattern.length - 1 && tokens.length === 1);
      return kind ? { kind, token, at } : [];
    }),
  );
  return toggles.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)).at(-1);
});

/** With the toggle turned the other way, so that a rule for `:not(.open)` is seen to apply when `.open` is off. */
function withoutToggle(pattern: Pattern, { token, at }: Toggle): Pattern {
  const opposite = /^:not\((.*)\)$/.exec(token)?.[1] ?? `:not(${token})`;
  return withTokens(pattern, at, [opposite], token);
}

export interface State<Handle> {
  /** The state's own declaration, which wins in `style`. */
  readonly setting: Setting<Handle>;
  /** Undefined for `@starting-style`, which the element leaves at once for `rest`. */
  readonly toggle: Toggle | undefined;
  readonly style: StaticStyle<Handle>;
  readonly rest: StaticStyle<Handle>;
}

/**
 * The states that set a property. Each comes again under any narrower at-rule that sets one of the `others` for
 * the element, as when an animation is only for those who have not asked for reduced motion.
 */
export function* statesIn<Handle>(
  sheet: Sheet<Handle>,
  property: string,
  others: readonly string[] = [],
): Iterable<State<Handle>> {
  for (const [setting, own] of stylesSetting(sheet, property)) {
    const { pattern, enclosure } = own;
    if (enclosure.atRule === 'starting-style') {
      yield { setting, toggle: undefined, style: own, rest: own.with({ enclosure: enclosure.chain[1] }) };
      continue;
    }
    const toggle = toggleOf(pattern);
    if (!toggle) continue;
    // What is pressed is under the pointer too.
    const on =
      toggle.token === ':active' ? own.with({ pattern: withTokens(pattern, toggle.at, [':hover']) }) : own;
    for (const style of [on, ...(toggle.kind === 'variant' ? [] : on.underConditions(...others))]) {
      if (style !== own && style.winner(property) !== setting.declaration) continue;
      yield { setting, toggle, style, rest: style.with({ pattern: withoutToggle(style.pattern, toggle) }) };
    }
  }
}

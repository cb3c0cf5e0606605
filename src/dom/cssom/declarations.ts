import { memo } from '../../memo.js';
import type { Block } from '../../stylesheet/sheet.js';
import { applyEdit, type Edited, editsBetween } from './edits.js';
import type { MergedRule } from './merge.js';
import { textOfStyle } from './rule-styles.js';

export interface Ordered extends Edited {
  readonly order: number;
}

/** The declarations of one block. */
export type ByName = ReadonlyMap<string, readonly Ordered[]>;

function groupByName(declarations: readonly Ordered[]): ByName {
  const groups = new Map<string, Ordered[]>();
  for (const declaration of declarations) memo(groups, declaration.name, () => []).push(declaration);
  return groups;
}

/** In their own order, all between `start` and the next whole number. */
export const byName = (declarations: readonly Edited[], start = 0): ByName =>
  groupByName(
    declarations.map(({ name, value, important, overriddenBy }, index) => ({
      name,
      value,
      important,
      overriddenBy,
      order: start + (index + 1) / (declarations.length + 1),
    })),
  );

/** Gives a rule's declarations as they are at the time of each call. Edited ones all take the rule's `order`. */
export function liveDeclarations(
  block: Block<number>,
  { live, fresh }: MergedRule,
  order: number,
): () => ByName {
  let seen: string | undefined;
  let edited: readonly Edited[] | undefined;
  let declarations: ByName | undefined;
  const written = () =>
    block.declarations.map(({ name, value, important, handle }) => ({
      name,
      value,
      important,
      order: handle,
    }));
  return () => {
    const text = textOfStyle(live?.style, fresh?.style);
    // Each edit builds on those before it, so that an invalid one leaves the last valid value.
    seen ??= textOfStyle(fresh?.style, fresh?.style);
    const edits = text === seen ? [] : editsBetween(seen, text);
    seen = text;
    if (edits.length > 0) {
      edited = edits.reduce<readonly Edited[]>(applyEdit, edited ?? written());
      declarations = byName(edited, order);
    }
    return (declarations ??= groupByName(written()));
  };
}

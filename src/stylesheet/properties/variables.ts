// What the custom properties of a sheet may hold, on any element.
import { attempt } from '../../error.js';
import { cached, memo } from '../../memo.js';
import { decodeName } from '../../syntax/names.js';
import { type Node, wideKeywordOf } from '../../syntax/nodes.js';
import { separator, wrap } from '../../syntax/print.js';
import { parsePropertySyntax, type SyntaxComponent, type SyntaxType } from '../../syntax/property-syntax.js';
import { readText } from '../../syntax/read.js';
import type { Sheet } from '../sheet.js';
import { registrationsIn } from './registrations.js';

export interface Variable {
  /** One of each kind that it may have. */
  readonly values: readonly string[];
  /** The `syntax` of its `@property` rule, if the values are samples of that. */
  readonly syntax?: string;
}

/** A number is sampled as 1, since 0 passes for a length or an angle by luck. */
const SAMPLES: Record<SyntaxType, readonly string[]> = {
  length: ['1px'],
  'length-percentage': ['1px', '1%'],
  percentage: ['1%'],
  number: ['1'],
  integer: ['1'],
  angle: ['1deg'],
  time: ['1s'],
  resolution: ['1dppx'],
  'transform-function': ['scale(1)'],
  'transform-list': ['scale(1)', 'none'],
  'custom-ident': ['none', 'x', 'left', 'top', 'flat', 'hidden', 'fill-box', 'pi'],
  color: ['red'],
  image: ['url(a)'],
  url: ['url(a)'],
  string: ['"a"'],
};

/** The numbers of values that some property or function takes. */
const COUNTS = [1, 2, 3, 4, 6, 16];

function samplesOf(component: SyntaxComponent): string[] {
  const items = component.type === 'keyword' ? [component.name] : SAMPLES[component.type];
  const between = component.multiplier === '#' ? ', ' : ' ';
  return (component.multiplier ? COUNTS : [1]).flatMap((count) =>
    items.map((item) => new Array<string>(count).fill(item).join(between)),
  );
}

/** Values that differ only in numbers other than zero fit in the same places. */
const kindOf = (value: string) => value.replace(/(?<![\w-])(-?)[\d.]*[1-9][\d.]*/g, '$11');

/** By name. One that the sheet sets only to `inherit` or the like is not among them. */
export const variablesIn = cached((sheet: Sheet): ReadonlyMap<string, Variable> => {
  const kinds = new Map<string, Map<string, string>>();
  function note(name: string, value: string): void {
    const isKeyword = /^[\w\s-]+$/.test(value) && wideKeywordOf(attempt(() => readText(value)) ?? []);
    if (!isKeyword)
      memo(
        memo(kinds, name, () => new Map()),
        kindOf(value),
        () => value,
      );
  }
  for (const { declarations } of sheet.blocks)
    for (const { name, value } of declarations) if (name.startsWith('--')) note(name, value.trim());
  const typed: [string, Variable][] = [];
  for (const [name, { syntax = '*', initialValue }] of registrationsIn(sheet)) {
    const components = parsePropertySyntax(syntax) ?? '*';
    // A declaration that does not fit the type gives the initial value, so only the type counts.
    if (components !== '*') typed.push([name, { values: components.flatMap(samplesOf), syntax }]);
    else if (initialValue !== undefined) note(name, String(initialValue).trim());
  }
  return new Map([
    ...Array.from(kinds, ([name, values]) => [name, { values: [...values.values()] }] as const),
    ...typed,
  ]);
});

export const variableName = ({ key, type, children }: Node): string | undefined =>
  type === 'Function' && key === 'var' ? decodeName(children[0]?.name ?? '') : undefined;

/** The `var()` functions of a value, but not those in their fallbacks. */
export const referencesIn = (nodes: readonly Node[]): Node[] =>
  nodes.flatMap((node) => (variableName(node) === undefined ? referencesIn(node.children) : node));

/** As text, with a value in the place of one variable and all others left as they are. */
export function withVariable(nodes: readonly Node[], name: string, value: string): string {
  const textOf = (node: Node) =>
    variableName(node) === name ? value : wrap(node, withVariable(node.children, name, value));
  return nodes.map((node, index) => separator(nodes[index - 1], node) + textOf(node)).join('');
}

import { memo } from '../../memo.js';
import { checkDeclaration } from '../../stylesheet/declaration.js';
import {
  referencesIn,
  type Variable,
  variableName,
  type Variables,
  variablesIn,
  withVariable,
} from '../../stylesheet/properties/variables.js';
import type { Declaration } from '../../stylesheet/sheet.js';
import { type Node, rangeOf } from '../../syntax/nodes.js';
import { quoteText } from '../../syntax/print.js';
import { type Finding, mayCall, oneLine, type Rule } from '../rule.js';

/** The choices multiply, so a value that needs more checks than this is taken to have one that fits. */
const MOST_CHECKS = 100;

const namesIn = (nodes: readonly Node[]) => referencesIn(nodes).flatMap((node) => variableName(node) ?? []);

/** Why no choice of values for the variables makes a declaration valid. Those in `open` may be anything. */
function faultOf(
  { name, value, dialect }: Declaration,
  variables: Variables,
  open: readonly string[],
): string | undefined {
  let checks = MOST_CHECKS;
  function search(text: string, passed: readonly string[]): string | undefined {
    const checked = checks-- > 0 ? checkDeclaration(name, text, dialect) : undefined;
    const [fault] = checked?.diagnostics ?? [];
    if (!checked || fault) return fault?.code === 'limit' ? undefined : fault?.message;
    const next = namesIn(checked.nodes).find((each) => variables(each) && !passed.includes(each));
    if (next === undefined) return undefined;
    let first: string | undefined;
    for (const choice of variables(next)?.values ?? []) {
      const message = search(withVariable(checked.nodes, next, choice), [...passed, next]);
      // An empty definition stands for a value that is set elsewhere.
      if (message === undefined || (choice === '' && search(text, [...passed, next]) === undefined))
        return undefined;
      first ??= message;
    }
    return first;
  }
  return search(value, open);
}

function describe(name: string, { values, syntax }: Variable): string {
  if (syntax !== undefined)
    return `${quoteText(name)} is registered as ${quoteText(syntax)}, which cannot fit here, as a sample shows`;
  const first = quoteText(`${name}: ${oneLine(values[0] ?? '')}`);
  return values.length > 1
    ? `neither ${first} nor any other definition in this file fits here`
    : `${first} does not fit here`;
}

function judge(
  declaration: Declaration,
  nodes: readonly Node[],
  variables: Variables,
): Omit<Finding, 'declaration'> | undefined {
  const together = faultOf(declaration, variables, []);
  if (together === undefined) return undefined;
  const names = namesIn(nodes);
  for (const node of referencesIn(nodes).slice(0, MOST_CHECKS)) {
    const name = variableName(node) ?? '';
    const variable = variables(name);
    const alone =
      variable &&
      faultOf(
        declaration,
        variables,
        names.filter((each) => each !== name),
      );
    if (alone) return { message: `${describe(name, variable)}: ${alone}`, start: node.start, end: node.end };
  }
  return {
    message: `no definitions in this file of these variables fit together: ${together}`,
    ...rangeOf(nodes),
  };
}

export const noInvalidVariable: Rule = {
  name: 'no-invalid-variable',
  description: 'Disallow a var() that no definition in the file makes valid',
  recommended: false,
  *check(sheet) {
    // Utility classes repeat one long value in every rule.
    const verdicts = new Map<string, ReturnType<typeof judge>>();
    for (const declaration of sheet.transformDeclarations) {
      const { name, value } = declaration;
      const valid = mayCall(declaration, /var/i) ? declaration.valid : undefined;
      const verdict =
        valid?.open &&
        memo(verdicts, `${name}:${value}`, () => judge(declaration, valid.nodes, variablesIn(sheet)));
      if (verdict) yield { declaration, ...verdict };
    }
  },
};

import { rewrite } from '../../normalize/normalize.js';
import { toSettings } from '../../normalize/options.js';
import type { Declaration } from '../../stylesheet/sheet.js';
import { findNode, type Node } from '../../syntax/nodes.js';
import { quoteText } from '../../syntax/print.js';
import { FUNCTION_TABLE } from '../../values/functions.js';
import type { Checked } from '../../values/validate.js';
import { about, oneLine, type Rule } from '../rule.js';

/** What every engine with transforms has always known. */
const OLD_UNITS = new Set('px em ex in cm mm pt pc deg rad grad'.split(' '));

const IS_3D = new Map([...FUNCTION_TABLE].map(([name, { is3D }]) => [name.toLowerCase(), is3D]));

const MINIFY = toSettings({ minify: true });

/** The things in a value that some engine may not support, and for which an earlier declaration may stand in. */
function featuresOf({ nodes }: Checked): Set<string> {
  const features = new Set<string>();
  const note = ({ type, key, children }: Node) => {
    const is3D = IS_3D.get(key);
    if (type === 'Dimension' && !OLD_UNITS.has(key)) features.add(key);
    if (type === 'Function' && is3D !== false) features.add(is3D ? '3d' : `${key}()`);
    if (type === 'Identifier' && key !== 'none' && !key.startsWith('--')) features.add(key);
    if (key.startsWith('scale') && children.some((child) => child.type === 'Percentage'))
      features.add('scale(%)');
    if (key === 'perspective' && children[0]?.key === 'none') features.add('perspective(none)');
    return false;
  };
  findNode(nodes, note);
  return features;
}

/** What a function sets, such as `translate x` and `translate y` for `translate()`. */
function partsOf({ key }: Node): string[] {
  const [, family = key, suffix = ''] = /^(translate|scale|rotate|skew|matrix)([xyz]|3d)?$/.exec(key) ?? [];
  const axes = suffix === '3d' ? 'xyz' : suffix || (family === 'rotate' ? 'z' : 'xy');
  return Array.from(axes, (axis) => `${family} ${axis}`);
}

/** Two values that set the same thing are a correction, and one list would add them up. */
function adviceOf(lost: readonly Node[], later: readonly Node[]): string {
  const parts = new Set(later.flatMap(partsOf));
  const isCorrection =
    later[0]?.type === 'Identifier' || lost.flatMap(partsOf).some((part) => parts.has(part));
  return isCorrection ? '; keep only one of them' : '; to apply both, put them in one list';
}

function describe<Handle>(declaration: Declaration<Handle>) {
  const { valid: checked, value } = declaration;
  if (!checked) return [];
  return { declaration, checked, features: featuresOf(checked), spelling: rewrite(checked, value, MINIFY) };
}

export const noOverriddenTransform: Rule = {
  name: 'no-overridden-transform',
  description: 'Disallow a transform that a later one in the same block replaces',
  recommended: true,
  *check(sheet) {
    for (const { declarations } of sheet.blocks) {
      for (const important of [false, true]) {
        const same = declarations.filter((each) => each.name === 'transform' && each.important === important);
        const values = same.length > 1 ? same.flatMap(describe) : [];
        for (const [index, lost] of values.slice(0, -1).entries()) {
          const later = [values[index + 1], values.at(-1)].find(
            (each) =>
              each &&
              each.spelling !== lost.spelling &&
              [...each.features].every((feature) => lost.features.has(feature)),
          );
          // A keyword that is overridden had no effect to lose.
          if (!later || lost.checked.nodes[0]?.type === 'Identifier') continue;
          const [first, second] = [oneLine(lost.declaration.value), oneLine(later.declaration.value)];
          const advice = adviceOf(lost.checked.nodes, later.checked.nodes);
          yield about(
            lost.declaration,
            `${quoteText(first)} never applies: ${quoteText(second)} replaces it${advice}`,
          );
        }
      }
    }
  },
};

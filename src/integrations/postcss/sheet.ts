import type { AtRule, Declaration, Root, Rule } from 'postcss';
import { importsNames } from '../../stylesheet/blocks.js';
import { mayBeTransformProperty } from '../../stylesheet/declaration.js';
import type { Dialect } from '../../stylesheet/dialect.js';
import { type Block, Sheet } from '../../stylesheet/sheet.js';
import { isTemplate, keyframesName } from './styled.js';
import { isRule, rawValue, visitBlocks } from './tree.js';

/** postcss-less takes the colon off the name of `@map: { … }`. */
const nameOf = (node: AtRule) => ('variable' in node ? `${node.name}:` : node.name);

/** PostCSS moves the `*` or `_` of a hack out of the name. No current browser applies such a declaration. */
const isHack = ({ raws }: Declaration) => /[*_]$/.test(raws.before ?? '');

function mayHoldTransform({ nodes }: Rule): boolean {
  for (const node of nodes) if (node.type !== 'decl' || mayBeTransformProperty(node.prop)) return true;
  return false;
}

/** Reads a PostCSS tree into a block of a sheet. */
export function readRoot(root: Root, sheet: Sheet<Declaration>, top: Block<Declaration>): void {
  const { valuesOnly } = sheet;
  const interpolates = !valuesOnly && isTemplate(root);

  /** A `${mixin}` on its own may set anything. The parser keeps it among the white space. */
  function addInterpolation(block: Block<Declaration>, space = ''): void {
    if (space.includes('${')) sheet.addStatement(block, 'include', space.trim());
  }

  let amongImports = true;

  /** Most rules have no transform, and fetching their selectors would take a third of the time to find that out. */
  function isIdle(rule: Rule): boolean {
    // The `:import` rules of CSS Modules come first.
    amongImports &&= importsNames(rule.selector);
    return !amongImports && !mayHoldTransform(rule);
  }

  if (interpolates) addInterpolation(top, root.raws.after);
  visitBlocks(
    root,
    top,
    (node, parent) => {
      if (valuesOnly && isRule(node) && isIdle(node)) return undefined;
      if (interpolates) addInterpolation(parent, node.raws.before);
      if (!isRule(node) && !node.nodes) {
        sheet.addStatement(parent, nameOf(node), node.params);
        return undefined;
      }
      const block = isRule(node)
        ? sheet.addBlock(parent, undefined, node.selector)
        : sheet.addBlock(parent, nameOf(node), node.params);
      if (interpolates && block) addInterpolation(block, node.raws.after);
      return block;
    },
    (node, block) => {
      if (interpolates) addInterpolation(block, node.raws.before);
      // A hack is rewritten like any value, though it counts for nothing in the cascade.
      if (sheet.wants(block, node.prop) && (valuesOnly || !isHack(node)))
        sheet.addDeclaration(block, node.prop, rawValue(node), node.important === true, node);
    },
  );
}

export function toSheet(root: Root, dialect: Dialect, { valuesOnly = false } = {}): Sheet<Declaration> {
  const sheet = new Sheet<Declaration>(dialect, valuesOnly);
  const name = keyframesName(root);
  const top = name === undefined ? sheet.top : sheet.addBlock(sheet.top, 'keyframes', name);
  if (top) readRoot(root, sheet, top);
  return sheet;
}

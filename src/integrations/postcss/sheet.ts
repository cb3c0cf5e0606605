import type { AtRule, Declaration, Root } from 'postcss';
import type { Dialect } from '../../stylesheet/dialect.js';
import { type Block, Sheet } from '../../stylesheet/sheet.js';
import { isTemplate, keyframesName } from './styled.js';
import { isRule, rawValue, visitBlocks } from './tree.js';

export interface Reading {
  /** Just what a rewrite needs: no other property, and every transform value, whether it applies or not. */
  readonly valuesOnly?: boolean;
}

/** postcss-less takes the colon off the name of `@map: { … }`. */
const nameOf = (node: AtRule) => ('variable' in node ? `${node.name}:` : node.name);

/** PostCSS moves the `*` or `_` of a hack out of the name. No current browser applies such a declaration. */
const isHack = ({ raws }: Declaration) => /[*_]$/.test(raws.before ?? '');

/** Reads a PostCSS tree into a block of a sheet. */
export function readRoot(
  root: Root,
  sheet: Sheet<Declaration>,
  top: Block<Declaration>,
  { valuesOnly = false }: Reading = {},
): void {
  const interpolates = !valuesOnly && isTemplate(root);

  /** A `${mixin}` on its own may set anything. The parser keeps it among the white space. */
  function addInterpolation(block: Block<Declaration>, space = ''): void {
    if (space.includes('${')) sheet.addStatement(block, 'include', space.trim());
  }

  if (interpolates) addInterpolation(top, root.raws.after);
  visitBlocks(
    root,
    top,
    (node, parent) => {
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
      if (valuesOnly ? sheet.bearsOnValues(block, node.prop) : !isHack(node))
        sheet.addDeclaration(block, node.prop, rawValue(node), node.important === true, node);
    },
  );
}

export function toSheet(root: Root, dialect: Dialect, reading?: Reading): Sheet<Declaration> {
  const sheet = new Sheet<Declaration>(dialect);
  const name = keyframesName(root);
  const top = name === undefined ? sheet.top : sheet.addBlock(sheet.top, 'keyframes', name);
  if (top) readRoot(root, sheet, top, reading);
  return sheet;
}

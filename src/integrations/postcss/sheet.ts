import type { Declaration, Root } from 'postcss';
import { Sheet } from '../../stylesheet/sheet.js';
import { isRule, rawValue, visitBlocks } from './tree.js';

/** A PostCSS tree as the lint rules see it. */
export function toSheet(root: Root, preprocessed: boolean): Sheet<Declaration> {
  const sheet = new Sheet<Declaration>(preprocessed);
  visitBlocks(
    root,
    sheet.top,
    (node, parent) =>
      isRule(node)
        ? sheet.addBlock(parent, undefined, node.selector)
        : sheet.addBlock(parent, node.name, node.params),
    (node, block) => {
      // PostCSS moves the `*` or `_` of a hack out of the name. No current browser applies such a declaration.
      if (!/[*_]$/.test(node.raws.before ?? ''))
        sheet.addDeclaration(block, node.prop, rawValue(node), node.important === true, node);
    },
  );
  return sheet;
}

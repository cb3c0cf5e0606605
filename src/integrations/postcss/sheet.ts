import type { Declaration, Root } from 'postcss';
import type { Dialect } from '../../stylesheet/dialect.js';
import { Sheet } from '../../stylesheet/sheet.js';
import { isRule, rawValue, visitBlocks } from './tree.js';

/** A PostCSS tree as the lint rules see it. */
export function toSheet(root: Root, dialect: Dialect): Sheet<Declaration> {
  const sheet = new Sheet<Declaration>(dialect);
  visitBlocks(
    root,
    sheet.top,
    (node, parent) => {
      if (isRule(node)) return sheet.addBlock(parent, undefined, node.selector);
      if (node.nodes) return sheet.addBlock(parent, node.name, node.params);
      sheet.addStatement(parent, node.name, node.params);
      return undefined;
    },
    (node, block) => {
      // PostCSS moves the `*` or `_` of a hack out of the name. No current browser applies such a declaration.
      if (!/[*_]$/.test(node.raws.before ?? ''))
        sheet.addDeclaration(block, node.prop, rawValue(node), node.important === true, node);
    },
  );
  return sheet;
}

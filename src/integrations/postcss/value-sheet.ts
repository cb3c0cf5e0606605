// A sheet with just what a rewrite needs: the transform values, the blocks that bear on them and the names of CSS Modules.
// Most blocks hold no transform, and looking into each would take longer than the rewriting.
import type { AtRule, Declaration, Root, Rule } from 'postcss';
import { importsNames, isPlainRule } from '../../stylesheet/blocks.js';
import { mayBeTransformProperty } from '../../stylesheet/declaration.js';
import type { Dialect } from '../../stylesheet/dialect.js';
import { type Block, Sheet } from '../../stylesheet/sheet.js';
import { addBlock, addDeclaration, addStatement } from './sheet.js';
import { isRule, visitBlocks } from './tree.js';

interface Place {
  /** The block's node, until it is added to the sheet. */
  pending: Rule | AtRule | undefined;
  /** After that, where its declarations go. Undefined in a block of data. */
  block: Block<Declaration> | undefined;
  readonly outer: Place | undefined;
}

/** Adds the blocks around a place that are not in the sheet yet, outermost first. */
function blockAt(place: Place, sheet: Sheet<Declaration>): Block<Declaration> | undefined {
  const missing: Place[] = [];
  for (let each: Place | undefined = place; each?.pending; each = each.outer) missing.push(each);
  for (const each of missing.reverse()) {
    const [node, parent] = [each.pending as Rule | AtRule, each.outer?.block];
    const isPlain = isRule(node) && isPlainRule(node.selector, sheet.dialect);
    each.block = parent && !isPlain ? addBlock(sheet, parent, node) : parent;
    each.pending = undefined;
  }
  return place.block;
}

/** The `:import` rules of CSS Modules come before any other. */
function addImports({ nodes }: Root, sheet: Sheet<Declaration>): void {
  for (const node of nodes) {
    if (!isRule(node)) continue;
    const block = importsNames(node.selector) ? addBlock(sheet, sheet.top, node) : undefined;
    if (!block) return;
    for (const child of node.nodes) if (child.type === 'decl') addDeclaration(sheet, block, child);
  }
}

export function toValueSheet(root: Root, dialect: Dialect): Sheet<Declaration> {
  const sheet = new Sheet<Declaration>(dialect);
  addImports(root, sheet);
  visitBlocks<Place>(
    root,
    { pending: undefined, block: sheet.top, outer: undefined },
    (node, outer) => {
      if (node.nodes) return { pending: node, block: undefined, outer };
      if (!isRule(node)) addStatement(sheet, sheet.top, node);
      return undefined;
    },
    (node, place) => {
      const block = mayBeTransformProperty(node.prop) ? blockAt(place, sheet) : undefined;
      if (block) addDeclaration(sheet, block, node);
    },
  );
  return sheet;
}

import * as Token from 'css-tree/tokenizer';
import { MAX_DEPTH, MAX_LENGTH, tooDeep, tooLong } from '../limits.js';
import { nameAt, NO_NAME } from './names.js';
import { createNode, NO_CHILDREN, type Node, type NodeType } from './nodes.js';

interface OpenBlock {
  readonly node: { end: number };
  readonly closer: number;
  readonly siblings: Node[];
}

/**
 * Text to nodes, straight from the tokenizer. css-tree's parser is several times slower, throws on a valid
 * `if()` and overflows the stack. `offset` is where `text` starts in its source, and `depth` how deep it lies.
 */
export function readText(text: string, offset = 0, depth = 0): Node[] {
  if (text.length > MAX_LENGTH) throw tooLong('the value', { start: offset, end: offset + text.length });
  const root: Node[] = [];
  const open: OpenBlock[] = [];
  let siblings = root;
  let spaced = false;

  // The tokenizer skips a byte order mark. Inside a stylesheet it is a character like any other.
  if (Token.isBOM(text.charCodeAt(0))) {
    root.push(createNode('Raw', text.charAt(0), NO_NAME, NO_CHILDREN, offset, offset + 1, false));
  }

  Token.tokenize(text, (token, start, end) => {
    let type: NodeType = 'Raw';
    let valueEnd = end;
    let name = NO_NAME;
    let closer = 0;
    switch (token) {
      case Token.WhiteSpace:
        spaced = true;
        return;
      case Token.Comment:
        return;
      case Token.Number:
        type = 'Number';
        break;
      case Token.Percentage:
        type = 'Percentage';
        valueEnd = end - 1;
        break;
      case Token.Dimension:
        type = 'Dimension';
        valueEnd = Token.consumeNumber(text, start);
        name = nameAt(text, valueEnd, end);
        break;
      case Token.Ident:
        type = 'Identifier';
        valueEnd = start;
        name = nameAt(text, start, end);
        break;
      case Token.Comma:
        type = 'Operator';
        break;
      case Token.Delim:
        if ('+-*/'.includes(text.charAt(start))) type = 'Operator';
        break;
      case Token.Function:
      case Token.LeftParenthesis:
        type = token === Token.Function ? 'Function' : 'Parentheses';
        name = nameAt(text, start, end - 1);
        closer = Token.RightParenthesis;
        break;
      case Token.LeftSquareBracket:
        type = 'Brackets';
        closer = Token.RightSquareBracket;
        break;
      case Token.LeftCurlyBracket:
        type = 'Block';
        closer = Token.RightCurlyBracket;
        break;
      case Token.RightParenthesis:
      case Token.RightSquareBracket:
      case Token.RightCurlyBracket:
        if (open[open.length - 1]?.closer === token) {
          const block = open.pop() as OpenBlock;
          block.node.end = offset + end;
          siblings = block.siblings;
          spaced = false;
          return;
        }
        type = 'Bad';
        break;
      case Token.BadString:
      case Token.BadUrl:
        type = 'Bad';
    }
    if (closer === 0) {
      siblings.push(
        createNode(
          type,
          text.slice(start, valueEnd),
          name,
          NO_CHILDREN,
          offset + start,
          offset + end,
          spaced,
        ),
      );
    } else {
      // One level more than the limit, for the transform function around the math.
      if (depth + open.length > MAX_DEPTH) throw tooDeep({ start: offset + start, end: offset + end });
      const children: Node[] = [];
      // The end of the text closes whatever is still open.
      const node = createNode(type, '', name, children, offset + start, offset + text.length, spaced);
      siblings.push(node);
      open.push({ node, closer, siblings });
      siblings = children;
    }
    spaced = false;
  });
  return root;
}

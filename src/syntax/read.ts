import * as Token from 'css-tree/tokenizer';
import { MAX_DEPTH, MAX_LENGTH, tooDeep, tooLong } from '../limits.js';
import { type Name, nameAt, NO_NAME } from './names.js';
import { createNode, NO_CHILDREN, type Node, type NodeType } from './nodes.js';

/** A function or block whose closing token is still to come. */
interface Open {
  readonly node: { end: number; children: readonly Node[] };
  readonly closer: number;
  /** Where its children start on the stack. */
  readonly first: number;
  readonly outer: Open | undefined;
}

/** One reading. Nodes wait on a stack until their parent closes, so each list is allocated once, at its size. */
class Reader {
  readonly #text: string;
  readonly #offset: number;
  readonly #stack: Node[] = [];
  #open: Open | undefined;
  #depth: number;
  #spaced = false;

  constructor(text: string, offset: number, depth: number) {
    this.#text = text;
    this.#offset = offset;
    this.#depth = depth;
  }

  readAll(): Node[] {
    // The tokenizer skips a byte order mark. Inside a stylesheet it is a character like any other.
    if (Token.isBOM(this.#text.charCodeAt(0))) this.#read(Token.Delim, 0, 1);
    Token.tokenize(this.#text, (token, start, end) => {
      // A bad url that ends in an escape is reported as running past the end.
      this.#read(token, start, Math.min(end, this.#text.length));
    });
    // The end of the text closes whatever is still open.
    while (this.#open) this.#leave(this.#open, this.#text.length);
    return this.#stack;
  }

  #add(type: NodeType, value: string, name: Name, start: number, end: number): Node {
    const node = createNode(
      type,
      value,
      name,
      NO_CHILDREN,
      this.#offset + start,
      this.#offset + end,
      this.#spaced,
    );
    this.#stack.push(node);
    this.#spaced = false;
    return node;
  }

  #enter(type: NodeType, name: Name, start: number, end: number, closer: number): void {
    const node = this.#add(type, '', name, start, end);
    // One level more than the limit, for the transform function around the math.
    if (this.#depth++ > MAX_DEPTH) throw tooDeep(node);
    this.#open = { node, closer, first: this.#stack.length, outer: this.#open };
  }

  #leave({ node, first, outer }: Open, end: number): void {
    const children = new Array<Node>(this.#stack.length - first);
    for (let index = children.length - 1; index >= 0; index--) children[index] = this.#stack.pop() as Node;
    node.children = children;
    node.end = this.#offset + end;
    this.#open = outer;
    this.#depth--;
    this.#spaced = false;
  }

  #read(token: number, start: number, end: number): void {
    const text = this.#text;
    let type: NodeType = 'Raw';
    switch (token) {
      case Token.WhiteSpace:
        this.#spaced = true;
        return;
      case Token.Comma:
        this.#add('Operator', ',', NO_NAME, start, end);
        return;
      case Token.Function:
      case Token.LeftParenthesis:
        this.#enter(
          token === Token.Function ? 'Function' : 'Parentheses',
          nameAt(text, start, end - 1),
          start,
          end,
          Token.RightParenthesis,
        );
        return;
      case Token.RightParenthesis:
      case Token.RightSquareBracket:
      case Token.RightCurlyBracket:
        if (this.#open?.closer === token) {
          this.#leave(this.#open, end);
          return;
        }
        type = 'Bad';
        break;
      case Token.Number:
        type = 'Number';
        break;
      case Token.Dimension: {
        const unit = Token.consumeNumber(text, start);
        this.#add('Dimension', text.slice(start, unit), nameAt(text, unit, end), start, end);
        return;
      }
      case Token.Percentage:
        this.#add('Percentage', text.slice(start, end - 1), NO_NAME, start, end);
        return;
      case Token.Ident:
        this.#add('Identifier', '', nameAt(text, start, end), start, end);
        return;
      case Token.Comment:
        return;
      case Token.Delim:
        if ('+-*/'.includes(text.charAt(start))) type = 'Operator';
        break;
      case Token.LeftSquareBracket:
      case Token.LeftCurlyBracket:
        // Each closing token is numbered one after its opening one.
        this.#enter(token === Token.LeftSquareBracket ? 'Brackets' : 'Block', NO_NAME, start, end, token + 1);
        return;
      case Token.BadString:
      case Token.BadUrl:
        type = 'Bad';
    }
    this.#add(type, text.slice(start, end), NO_NAME, start, end);
  }
}

/**
 * Text to nodes, straight from the tokenizer. css-tree's parser is several times slower, throws on a valid
 * `if()` and overflows the stack. `offset` is where `text` starts in its source, and `depth` how deep it lies.
 */
export function readText(text: string, offset = 0, depth = 0): Node[] {
  if (text.length > MAX_LENGTH) throw tooLong('the value', { start: offset, end: offset + text.length });
  return new Reader(text, offset, depth).readAll();
}

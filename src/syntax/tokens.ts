// Where the tokens of a value start and end, by css-tree's tokenizer: https://drafts.csswg.org/css-syntax-3/#consume-token
import * as Token from 'css-tree/tokenizer';

export const codeAt = (text: string, index: number): number =>
  index < text.length ? text.charCodeAt(index) : 0;

/** `code` is the one at `at`. It mostly settles the matter alone. */
export const startsNumber = (code: number, text: string, at: number): boolean =>
  Token.isDigit(code) ||
  ((code === 0x2d || code === 0x2e || code === 0x2b) &&
    Token.isNumberStart(code, codeAt(text, at + 1), codeAt(text, at + 2)) !== 0);

export const startsName = (code: number, text: string, at: number): boolean =>
  Token.isNameStart(code) ||
  ((code === 0x2d || code === 0x5c) &&
    Token.isIdentifierStart(code, codeAt(text, at + 1), codeAt(text, at + 2)));

/** A token whose inside no value looks at: a string, an unquoted url, a hash, an at-keyword, `<!--` or `-->`. */
export interface OpaqueToken {
  readonly end: number;
  readonly isBad: boolean;
}

const BAD: readonly number[] = [Token.BadString, Token.BadUrl];
const OPAQUE: readonly number[] = [
  ...BAD,
  Token.String,
  Token.Url,
  Token.Hash,
  Token.AtKeyword,
  Token.CDO,
  Token.CDC,
];

/** Those from `from` on, by where they start. */
export function findOpaqueTokens(text: string, from: number): Map<number, OpaqueToken> {
  const tokens = new Map<number, OpaqueToken>();
  Token.tokenize(text.slice(from), (type, start, end) => {
    if (!OPAQUE.includes(type)) return;
    // A bad url that ends in an escape is reported as running past the end.
    tokens.set(from + start, { end: Math.min(from + end, text.length), isBad: BAD.includes(type) });
  });
  return tokens;
}

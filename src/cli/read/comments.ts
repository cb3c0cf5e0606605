import { blank } from './part.js';

/** What may hold the marks of a comment without being one: an escape, a string or an address. */
const OPAQUE = String.raw`\\.|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\(\s*[^\s'"()]*\s*\)`;

const BLOCK = String.raw`/\*.*?(?:\*/|$)`;

const LINE = String.raw`(?<!:)//[^\r\n]*`;

/** In each of these, a comment is the first group. */
export const COMMENTS = {
  block: new RegExp(`${OPAQUE}|(${BLOCK})`, 'gis'),
  blockOrLine: new RegExp(`${OPAQUE}|(${BLOCK}|${LINE})`, 'gis'),
  markup: /(<!--.*?(?:-->|$))/gs,
};

export const blankLineComments = (text: string): string =>
  text.replace(COMMENTS.blockOrLine, (match) => (match.startsWith('//') ? blank(match) : match));

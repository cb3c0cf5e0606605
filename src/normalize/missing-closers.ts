import { attempt } from '../error.js';
import { wrap } from '../syntax/print.js';
import { readText } from '../syntax/read.js';

/**
 * The closing brackets that the end of the text stands in for. Undefined if it ends inside a comment, a string
 * or an escape, which would swallow them.
 */
export function missingClosers(text: string): string | undefined {
  let closers = '';
  let last = attempt(() => readText(`${text};`))?.at(-1);
  for (; last && last.end > text.length && last.children.length > 0; last = last.children.at(-1)) {
    closers = wrap(last, '').slice(-1) + closers;
  }
  return last?.start === text.length ? closers : undefined;
}

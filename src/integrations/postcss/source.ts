// From a PostCSS tree back to the text that it was parsed from.
import type { Declaration } from 'postcss';
import type { Fix, Range } from '../../error.js';
import { valueIndex } from './tree.js';

/** A range of a declaration's raw value, as a range of the source. Undefined if the parser has altered the value. */
export function inFile<Part extends Range>(
  declaration: Declaration,
  value: string,
  part: Part,
): Part | undefined {
  const index = valueIndex(declaration, value);
  const base = index === undefined ? undefined : index + (declaration.source?.start?.offset ?? 0);
  return base === undefined ? undefined : { ...part, start: base + part.start, end: base + part.end };
}

/** Edits the text itself and never prints the tree, so nothing else can change. The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Fix[]): string {
  let [result, done] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

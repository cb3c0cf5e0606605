import type { Range } from '../error.js';
import { type Paint, printable } from './terminal.js';

/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Of a minified line, only this much is shown on each side of the fault. */
const MARGIN = 48;

/** A text whose offsets can be turned into lines and columns. */
export class Lines {
  #starts: number[] | undefined;

  constructor(readonly text: string) {}

  get starts(): readonly number[] {
    return (this.#starts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
    ]);
  }

  positionOf(offset: number): Position {
    const { starts } = this;
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] as number) + 1 };
  }

  /** The first line of a range, with carets under the range. */
  frame({ start, end }: Range, paint: Paint, numbered: boolean): string {
    const { line, column } = this.positionOf(start);
    const cut = column - 1 > MARGIN;
    const before = (cut ? '…' : '') + this.text.slice(start - Math.min(column - 1, MARGIN), start);
    const [rest = ''] = this.text
      .slice(start, start + Math.min(end - start, 2 * MARGIN) + MARGIN + 1)
      .split(/[\r\n]/);
    const marked = Math.min(end - start, rest.length, 2 * MARGIN);
    const after = rest.length > marked + MARGIN ? `${rest.slice(0, marked + MARGIN)}…` : rest;
    const gutter = (label: string) => (numbered ? paint('dim', `  ${label} | `) : '  ');
    return (
      `${gutter(String(line))}${printable(before + after)}\n` +
      `${gutter(' '.repeat(String(line).length))}${' '.repeat(before.length)}${paint('red', '^'.repeat(marked || 1))}`
    );
  }
}

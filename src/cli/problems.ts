// Findings and warnings, placed in their file and printed.
import type { Declaration } from 'postcss';
import type { Range } from '../error.js';
import { inFile } from '../integrations/postcss/source.js';
import type { Lines, Position } from '../lines.js';
import { quoteText } from '../syntax/print.js';
import { frame } from './frame.js';
import { type Output, printable } from './terminal.js';

/** `start` and `end` are offsets in the file's text. */
export interface Problem extends Range, Position {
  readonly endLine: number;
  readonly endColumn: number;
  readonly rule?: string;
  readonly message: string;
  /** A value that would mend it, but would change the page. */
  readonly suggestion?: string;
}

/** An empty range stands for the whole declaration. */
export function place(
  lines: Lines,
  declaration: Declaration,
  value: string,
  { start, end, message }: Range & { message: string },
): Problem {
  const { source } = declaration;
  const whole = { start: source?.start?.offset ?? 0, end: source?.end?.offset ?? 0 };
  const range = (start === end ? undefined : inFile(declaration, value, { start, end })) ?? whole;
  const last = lines.positionOf(range.end);
  return { message, ...lines.positionOf(range.start), endLine: last.line, endColumn: last.column, ...range };
}

export function printProblems(
  file: string,
  lines: Lines,
  problems: readonly Problem[],
  severity: 'error' | 'warning',
  output: Output,
): void {
  const { paint } = output;
  for (const problem of problems) {
    const { line, column, message, rule, suggestion } = problem;
    const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
    const heading = `${paint('bold', `${printable(file)}:${line}:${column}`)}: ${label}: ${printable(message)}`;
    const advice =
      suggestion === undefined ? '' : `  ${paint('green', 'try')} ${quoteText(suggestion, 120)}\n`;
    output.line(
      `${heading}${rule ? paint('dim', ` (${rule})`) : ''}\n${frame(lines, problem, paint, true)}\n${advice}`,
    );
  }
}

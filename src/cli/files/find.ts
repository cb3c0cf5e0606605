import { realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { Failure, toFailure } from '../failure.js';
import type { Terminal } from '../terminal.js';

export const STANDARD_INPUT = '-';

function expand(operand: string, cwd: string): string[] {
  if (operand === STANDARD_INPUT) return [operand];
  // A name that exists is never a pattern, whatever brackets it has.
  const stats = statSync(resolve(cwd, operand), { throwIfNoEntry: false });
  if (stats ? !stats.isDirectory() : !isDynamicPattern(operand)) return [operand];
  const options = {
    ignore: operand.includes('node_modules') && !stats ? [] : ['**/node_modules/**'],
    expandDirectories: false,
  };
  const found = stats
    ? globSync('**/*.{css,scss,less}', {
        ...options,
        cwd: resolve(cwd, operand),
        caseSensitiveMatch: false,
      }).map((name) => join(operand, name))
    : globSync(operand, { ...options, cwd });
  if (found.length === 0)
    throw new Failure(stats ? 'it has no .css, .scss or .less file' : 'no file matches');
  return found.sort();
}

function identity(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    // Reading it will say why.
    return file;
  }
}

/** The files that operands stand for, each once, and the operands that stand for none. */
export function findFiles(
  operands: readonly string[],
  terminal: Terminal,
): { files: string[]; failures: Failure[] } {
  if (operands.length === 0 && terminal.stdin.isTTY)
    throw new Failure('give files, folders or globs, or pipe CSS in');
  const files = new Map<string, string>();
  const failures: Failure[] = [];
  for (const operand of operands.length > 0 ? operands : [STANDARD_INPUT]) {
    try {
      for (const file of expand(operand, terminal.cwd)) {
        const real = identity(resolve(terminal.cwd, file));
        if (!files.has(real)) files.set(real, file);
      }
    } catch (error) {
      failures.push(toFailure(error, operand));
    }
  }
  return { files: [...files.values()], failures };
}

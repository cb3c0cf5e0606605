import { createRequire } from 'node:module';
import { extname, resolve } from 'node:path';
import type { CssSyntaxError, Parser, Root } from 'postcss';
import { Failure } from '../failure.js';

const SYNTAXES = new Map([
  ['.scss', 'postcss-scss'],
  ['.less', 'postcss-less'],
]);

/** PostCSS keeps about 1 kB for each, so a file of nothing else would exhaust memory within the size limit. */
const MAX_STATEMENTS = 2_000_000;

/** And it holds every token of the statement that it is reading. */
const MAX_WORDS = 1_000_000;

/** From the user's project first, then from beside this package. */
function loadParser(name: string, cwd: string): Parser<Root> {
  for (const base of [resolve(cwd, 'index.js'), import.meta.url]) {
    try {
      return (createRequire(base)(name) as { parse: Parser<Root> }).parse;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new Failure(`reading it needs the package ${name}: npm install --save-dev ${name}`, {
    code: 'missing-syntax',
  });
}

function hasMoreThan(limit: number, pattern: RegExp, text: string): boolean {
  let count = 0;
  while (count <= limit && pattern.test(text)) count++;
  return count > limit;
}

function checkDensity(text: string): void {
  const refuse = (limit: number, what: string) =>
    new Failure(`it has more than the limit of ${limit.toLocaleString('en')} ${what}`, { code: 'limit' });
  if (hasMoreThan(MAX_STATEMENTS, /[{;]|\/\*/g, text))
    throw refuse(MAX_STATEMENTS, 'rules, declarations and comments');
  for (const [statement] of text.matchAll(/[^{;]+/g)) {
    if (statement.length > MAX_WORDS && hasMoreThan(MAX_WORDS, /\s+|[:([@"']/g, statement)) {
      throw refuse(MAX_WORDS, 'words in one selector or declaration');
    }
  }
}

const isSyntaxError = (error: unknown): error is CssSyntaxError =>
  error instanceof Error && error.name === 'CssSyntaxError';

/** `name` chooses the syntax. */
export function parseStylesheet(text: string, name: string, cwd: string): Root {
  checkDensity(text);
  const parse = loadParser(SYNTAXES.get(extname(name).toLowerCase()) ?? 'postcss', cwd);
  try {
    // PostCSS would drop a second byte order mark, and shift every offset.
    return parse(text.replace(/^[\ufeff\ufffe]/, ' '), { from: name, map: { prev: false } });
  } catch (error) {
    if (!isSyntaxError(error)) throw error;
    const start = error.input?.offset ?? offsetOf(text, error);
    throw new Failure(error.reason, { code: 'syntax', excerpt: { text, start, end: start + 1 } });
  }
}

/** Older releases of PostCSS give no offset. */
function offsetOf(text: string, { line = 1, column = 1 }: CssSyntaxError): number {
  return text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
}

import { resolve } from 'node:path';
import { Failure, toFailure } from '../failure.js';
import { type Kind, kindOf } from '../read/languages.js';
import { createNegations, isNegation, namesModules, realPath } from './exclusions.js';
import { createGitignore } from './gitignore.js';
import { isGlob, Pattern, readingsOf, toPatterns } from './pattern.js';
import { type Entry, statsOf, walk } from './walk.js';

export const STANDARD_INPUT = '-';

export interface Search {
  readonly cwd: string;
  /** The kinds of file that a folder stands for. */
  readonly kinds: readonly Kind[];
  readonly gitignore: boolean;
}

export interface Found {
  /** Each once, however many operands and links lead to it. */
  readonly files: readonly Entry[];
  /** Files in the folders that may hold styles, but are of another kind. */
  readonly passedOver: readonly Entry[];
  readonly failures: Failure[];
}

const byName = (a: Entry, b: Entry) => Number(a.name > b.name) - Number(a.name < b.name);

/** The files that operands stand for, and the operands that stand for none. */
export function findFiles(operands: readonly string[], { cwd, kinds, gitignore }: Search): Found {
  const [files, passedOver] = [new Map<string, Entry>(), new Map<string, Entry>()];
  const failures: Failure[] = [];
  const negations = new Set(operands.filter((operand) => isNegation(operand, cwd)));
  if (negations.size === operands.length)
    throw new Failure('give files, folders or globs beside those to leave out');
  const isNegated = createNegations([...negations], cwd);
  const isIgnored = gitignore ? createGitignore() : () => false;
  // An operand whose files were all left out on purpose is no fault.
  let exclusions = 0;

  function isExcluded({ path, real }: Entry, isFolder: boolean): boolean {
    const excluded = [...new Set([path, real])].some((each) => isNegated(each) || isIgnored(each, isFolder));
    if (excluded && (isFolder || kindOf(path))) exclusions++;
    return excluded;
  }

  function entryFor(name: string): Entry {
    const path = resolve(cwd, name);
    return { name, path, real: realPath(path) };
  }

  function filesOf(pattern: Pattern, operand: string): Entry[] {
    const base = entryFor(pattern.base);
    const isFolder = statsOf(base.path)?.isDirectory() ?? false;
    if (!isFolder && !pattern.isPath) return [];
    if (isExcluded(base, isFolder)) {
      exclusions++;
      return [];
    }
    if (!isFolder) return [base];
    const options = {
      intoModules: namesModules(operand),
      isExcluded,
      onFailure: (each: Failure) => failures.push(each),
    };
    if (!pattern.isPath) return walk(base, { ...options, pattern });
    return walk(base, { ...options, pattern: new Pattern(base.name, ['**']) }).filter((file) => {
      const kind = kindOf(file.name);
      if (kind && !kinds.includes(kind)) passedOver.set(file.real, file);
      return kind && kinds.includes(kind);
    });
  }

  function expand(operand: string): Entry[] {
    if (operand === STANDARD_INPUT) return [{ name: operand, path: operand, real: operand }];
    let isFolder = false;
    for (const reading of readingsOf(operand)) {
      exclusions = 0;
      const patterns = toPatterns(reading, cwd);
      const found = patterns.flatMap((pattern) => filesOf(pattern, operand));
      if (found.length > 0 || exclusions > 0) return found.sort(byName);
      isFolder ||= patterns.every(({ isPath }) => isPath);
    }
    if (isFolder)
      throw new Failure(
        kinds.length > 1 ? 'it has no file with styles' : 'it has no .css, .scss or .less file',
      );
    if (readingsOf(operand).some(isGlob)) throw new Failure('no file matches');
    // Reading it will say why it is not there.
    const missing = entryFor(operand);
    return isExcluded(missing, false) ? [] : [missing];
  }

  for (const operand of operands) {
    try {
      if (negations.has(operand)) continue;
      for (const file of expand(operand)) if (!files.has(file.real)) files.set(file.real, file);
    } catch (error) {
      failures.push(toFailure(error, operand));
    }
  }
  return {
    files: [...files.values()],
    passedOver: [...passedOver.values()].filter(({ real }) => !files.has(real)),
    failures,
  };
}

import { type Dirent, readdirSync, type Stats, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Failure, toFailure } from '../failure.js';
import { MODULES, namesModules, realPath } from './exclusions.js';
import type { Pattern, Progress } from './pattern.js';

export interface Entry {
  /** As the user would write it. */
  readonly name: string;
  /** Absolute, by the way it was reached. */
  readonly path: string;
  /** With no symbolic link. */
  readonly real: string;
}

export interface WalkRules {
  /** Whether links into node_modules are followed. */
  readonly intoModules: boolean;
  isExcluded(entry: Entry, isFolder: boolean): boolean;
  onFailure(failure: Failure): void;
}

/** Undefined for a link that leads nowhere. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The files below a folder that the pattern matches. Links are followed, but no folder is searched twice. */
export function walk(base: Entry, pattern: Pattern, rules: WalkRules): Entry[] {
  const files: Entry[] = [];
  const searched = new Set<string>();
  // Links wait for the folders, so that a file is known by its own name where it can be.
  const links: [Entry, Progress][] = [];

  function list({ name, path }: Entry): Dirent[] {
    try {
      return readdirSync(path, { withFileTypes: true });
    } catch (error) {
      rules.onFailure(toFailure(error, name));
      return [];
    }
  }

  function visit(entry: Entry, progress: Progress, type: Dirent | Stats | undefined): void {
    if (type?.isFile() && pattern.isMatch(progress) && !rules.isExcluded(entry, false)) files.push(entry);
    if (type?.isDirectory() && pattern.canGoOn(progress) && !rules.isExcluded(entry, true))
      search(entry, progress);
  }

  function search(folder: Entry, outer: Progress): void {
    const key = `${[...outer].sort().join()}:${folder.real}`;
    if (searched.has(key)) return;
    searched.add(key);
    for (const item of list(folder)) {
      const progress = pattern.step(outer, item.name, item.name === MODULES);
      if (progress.size === 0) continue;
      const [name, path] = [join(folder.name, item.name), join(folder.path, item.name)];
      if (!item.isSymbolicLink()) {
        visit({ name, path, real: join(folder.real, item.name) }, progress, item);
        continue;
      }
      const real = realPath(path);
      if (rules.intoModules || !namesModules(relative(folder.real, real)))
        links.push([{ name, path, real }, progress]);
    }
  }

  search(base, pattern.start);
  for (const [entry, progress] of links) visit(entry, progress, statsOf(entry.path));
  return files;
}

import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import type { Root } from 'postcss';
import { type Dialect, isPreprocessedFile } from '../../stylesheet/dialect.js';
import type { Arguments, Flag } from '../command.js';
import { type Failure, printFailure, toFailure } from '../failure.js';
import { Progress, type Terminal } from '../terminal.js';
import { readBytes } from './disk.js';
import { decode, type Decoded } from './encoding.js';
import { findFiles, STANDARD_INPUT } from './find.js';
import { parseStylesheet } from './parse.js';

export const FILE_FLAGS = {
  'stdin-filename': { value: 'NAME', help: 'What to call standard input; .scss or .less picks the syntax' },
} satisfies Record<string, Flag>;

export interface Stylesheet extends Decoded {
  readonly name: string;
  readonly path: string;
  readonly cwd: string;
  readonly fromStandardInput: boolean;
  readonly dialect: Dialect;
  readonly bytes: Buffer;
  readonly root: Root;
}

/**
 * Hands each stylesheet that the operands name to `work`, then prints what that returns.
 * A file that fails is reported, unless the output is JSON, and does not stop the others.
 */
export async function forEachStylesheet(
  args: Arguments,
  terminal: Terminal,
  json: boolean,
  work: (stylesheet: Stylesheet) => () => void,
): Promise<Failure[]> {
  const { cwd, err } = terminal;
  const { files, failures } = findFiles(args.operands, terminal);
  if (!json) for (const failure of failures) printFailure(failure, err);
  const progress = new Progress(err.stream, files.length);
  for (const [index, file] of files.entries()) {
    const fromStandardInput = file === STANDARD_INPUT;
    const name = fromStandardInput ? (args.get('stdin-filename') ?? '<stdin>') : file;
    progress.show(index, name);
    try {
      const path = resolve(cwd, file);
      const bytes = await readBytes(fromStandardInput ? terminal.stdin : createReadStream(path));
      const decoded = decode(bytes);
      const root = parseStylesheet(decoded.text, name, cwd);
      const print = work({
        ...decoded,
        name,
        path,
        cwd,
        fromStandardInput,
        dialect: { preprocessed: isPreprocessedFile(name) },
        bytes,
        root,
      });
      progress.clear();
      print();
    } catch (error) {
      const failure = toFailure(error, name);
      failures.push(failure);
      progress.clear();
      if (!json) printFailure(failure, err);
    }
  }
  return failures;
}

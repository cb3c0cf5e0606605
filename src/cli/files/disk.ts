import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure } from '../failure.js';

const MAX_FILE_MIB = 32;

/** Streamed, so that a pipe or a device with no end meets the limit too. */
export async function readBytes(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_FILE_MIB * 1024 * 1024)
      throw new Failure(`it is larger than the limit of ${MAX_FILE_MIB} MiB`, { code: 'limit' });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Atomically: a reader sees the old file or the new one. A symbolic link stays, and its target is replaced. */
export function replaceFile(file: string, bytes: Buffer): void {
  const target = fs.realpathSync(file);
  // A rename would go through even for a read-only file.
  fs.accessSync(target, fs.constants.W_OK);
  const stats = fs.statSync(target);
  if (!stats.isFile()) throw new Failure('it is not a regular file, so it cannot be replaced');
  const temporary = join(dirname(target), `.css-transforms-${randomUUID()}`);
  try {
    fs.writeFileSync(temporary, bytes, { flag: 'wx', mode: 0o600, flush: true });
    // Only root may give a file away.
    if (process.getuid?.() === 0) fs.chownSync(temporary, stats.uid, stats.gid);
    fs.chmodSync(temporary, stats.mode);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

#!/usr/bin/env node
import { main } from './main.js';

// A reader that has seen enough, as `head` has, is no error. Files still get written, and the exit code stands.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

process.exitCode = await main(process.argv.slice(2), process);

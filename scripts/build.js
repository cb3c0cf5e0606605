// Builds dist/, from the project's root. With --no-types it leaves out the declarations, which take most of the time.
import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { writeBundles } from './bundles.js';

const { values } = parseArgs({ options: { 'no-types': { type: 'boolean' } } });

rmSync('dist', { recursive: true, force: true });
await writeBundles();
if (!values['no-types']) (await import('./declarations.js')).writeDeclarations();

import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { bundlePage } from './bundle.js';

const folder = process.argv[2] ?? join(import.meta.dirname, 'dist');
const { html, licences } = await bundlePage();
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'index.html'), html);
writeFileSync(join(folder, 'licences.txt'), licences);
console.log(`Wrote ${relative('', join(folder, 'index.html'))}`);

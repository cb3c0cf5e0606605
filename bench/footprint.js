import { gzipSync } from 'node:zlib';
import { bundle } from '../fixtures/bundle.js';
import { printTable } from './measure.js';

const IMPORTS = [
  ['`multiply` alone', "{ multiply } from 'css-transforms'"],
  ['`resolvedValue` alone', "{ resolvedValue } from 'css-transforms'"],
  ...['', '/svg', '/geometry', '/dom'].map((path) => [
    `\`css-transforms${path}\``,
    `* from 'css-transforms${path}'`,
  ]),
  ['`css-tree`, for scale', "* from 'css-tree'"],
];

const kilobytes = (data) => (Buffer.byteLength(data) / 1000).toFixed(1);

printTable(
  'Footprint',
  ['Import', 'Minified, kB', 'Gzipped, kB'],
  IMPORTS.map(([label, clause]) => {
    const { code } = bundle(`export ${clause}`);
    return [label, kilobytes(code), kilobytes(gzipSync(code))];
  }),
);

import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { bundle } from '../fixtures/bundle.js';
import { median, printTable } from './measure.js';

function importTime(name) {
  const script = `const start = performance.now(); await import('${name}'); console.log(performance.now() - start)`;
  return median(
    Array.from({ length: 9 }, () =>
      Number(execFileSync(process.execPath, ['--input-type=module', '-e', script])),
    ),
  );
}

const ENTRIES = [
  ['`resolvedValue` alone', '{ resolvedValue }', 'css-transforms'],
  ['`css-transforms`', '*', 'css-transforms'],
  ['`css-transforms/svg`', '*', 'css-transforms/svg'],
  ['`css-tree`, for scale', '*', 'css-tree'],
];

const kilobytes = ({ length }) => (length / 1000).toFixed(2);

printTable(
  'Footprint',
  ['Import', 'Minified, kB', 'Gzipped, kB', 'Import in Node, ms'],
  ENTRIES.map(([label, names, name]) => {
    const { code } = bundle(`export ${names} from '${name}'`);
    return [
      label,
      kilobytes(code),
      kilobytes(gzipSync(code)),
      names === '*' ? importTime(name).toFixed(0) : '',
    ];
  }),
);

// npm run bench [speed] [size] [footprint] [scale]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const PARTS = ['speed', 'size', 'footprint', 'scale'];
const asked = process.argv.slice(2);

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const part of asked.length > 0 ? asked : PARTS) {
  if (!PARTS.includes(part)) throw new Error(`no benchmark \`${part}\`: there are ${PARTS.join(', ')}`);
  execFileSync(process.execPath, [fileURLToPath(new URL(`${part}.js`, import.meta.url))], {
    stdio: 'inherit',
  });
}

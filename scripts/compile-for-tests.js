// Vitest's global set-up. Its own loader reads every import through a getter, which makes the engine half as slow
// again. So src/ is compiled file by file into .compiled/, and vitest.config.js has Node load it from there.
import { readdirSync } from 'node:fs';
import { build } from 'rolldown';
import { isPackage } from './bundles.js';

function compile() {
  const input = ['grammar', 'src']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `./${folder}/${name}`))
    .filter((file) => /(?<!\.d)\.ts$/.test(file));
  const output = { dir: '.compiled', cleanDir: true, preserveModules: true, sourcemap: true };
  return build({ input, platform: 'node', external: isPackage, output });
}

export async function setup(project) {
  await compile();
  project.onTestsRerun(compile);
}

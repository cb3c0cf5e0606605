// Types for each entry, beside its bundles: a .d.ts for `import` and a .d.cts for `require`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import ts from 'typescript';
import { ENTRIES } from './entries.js';

const RELATIVE_IMPORT = /(?<=(?:from |import |import\()['"])(\.[^'"]*)\.js(?=['"])/g;

function write(path, text) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, text);
}

function createProgram() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const roots = [
    ...ENTRIES.map(({ source }) => source),
    ...fileNames.filter((file) => file.endsWith('.d.ts')),
  ];
  // Checking is the job of `npm run lint`.
  const emitOnly = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  return ts.createProgram(roots, { ...options, ...emitOnly });
}

function declarationOf(program, source) {
  let declaration;
  const { diagnostics } = program.emit(program.getSourceFile(source), (_, text) => (declaration = text));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return declaration;
}

/** Writes the declarations that the entries reach, and no others. */
function writeModules(program) {
  const sources = new Set(ENTRIES.map(({ source }) => source));
  for (const source of sources) {
    const text = declarationOf(program, source);
    write(`types/${source.replace(/ts$/, 'd.ts')}`, text);
    write(`types/${source.replace(/ts$/, 'd.cts')}`, text.replace(RELATIVE_IMPORT, '$1.cjs'));
    for (const [, path] of text.matchAll(RELATIVE_IMPORT))
      sources.add(posix.join(posix.dirname(source), `${path}.ts`));
  }
}

/** `require()` gives the plugin itself, so the module's types hang on it as a namespace. */
function requiredPlugin(program, source, path) {
  const checker = program.getTypeChecker();
  const types = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))
    .filter(({ name }) => name !== 'default' && name !== 'module.exports')
    .map(({ name }) => `  export type ${name} = entry.${name};\n`);
  return `import type * as entry from '${path}';
declare const plugin: typeof entry.default & { readonly default: typeof entry.default };
declare namespace plugin {\n${types.join('')}}
export = plugin;\n`;
}

export function writeDeclarations() {
  const program = createProgram();
  writeModules(program);
  for (const { name, source, plugin } of ENTRIES) {
    const stem = `./${posix.relative(posix.dirname(name), `types/${source.replace(/\.ts$/, '')}`)}`;
    const all = (extension) => `export * from '${stem}.${extension}';\n`;
    write(`${name}.d.ts`, all('js') + (plugin ? `export { default } from '${stem}.js';\n` : ''));
    write(`${name}.d.cts`, plugin ? requiredPlugin(program, source, `${stem}.cjs`) : all('cjs'));
  }
}

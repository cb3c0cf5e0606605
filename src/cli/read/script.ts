import { createRequire } from 'node:module';
import type { Document, Root } from 'postcss';
import { inFile } from '../../integrations/postcss/source.js';
import { keyframesTemplates } from '../../integrations/postcss/styled.js';
import { isSyntaxError, offsetOf, optionsFor, type Parse, syntaxFailure } from './css.js';
import { checkDensity } from './density.js';
import { mentionsTransforms } from './languages.js';
import { loaderFor } from './packages.js';
import { blank, type File, type Part } from './part.js';

const NAME = 'postcss-styled-syntax';

/** The little of TypeScript that says why a script does not parse. */
interface TypeScript {
  readonly ScriptTarget: { readonly Latest: number };
  createSourceFile(
    name: string,
    text: string,
    target: number,
  ): { readonly parseDiagnostics?: readonly { start: number; messageText: string }[] };
}

interface Reader {
  templatesIn(text: string, name: string): Root[];
  typescript(): TypeScript;
}

const startOf = ({ source }: Root) => source?.start?.offset ?? 0;

function load(require: NodeJS.Require): Reader {
  const { parse } = require(NAME) as { parse: Parse<Document> };
  return {
    templatesIn(text, name) {
      const parseScript = (code: string) => parse(code, optionsFor(name));
      const roots = [...parseScript(text).nodes, ...keyframesTemplates(text, parseScript)];
      // Offsets count in the whole script, which not every release records.
      for (const { source } of roots) Object.assign(source?.input ?? {}, { document: text });
      return roots.sort((a, b) => startOf(a) - startOf(b));
    },
    typescript: () => createRequire(require.resolve(NAME))('typescript') as TypeScript,
  };
}

const loadReader = loaderFor({
  name: NAME,
  needs: 'release 0.5 or later',
  load,
  works(reader) {
    const declaration = reader.templatesIn('css`a:b`', 'a.js')[0]?.first;
    return declaration?.type === 'decl' && inFile(declaration, 'b', { start: 0, end: 1 })?.start === 6;
  },
});

const LINE_COMMENT = /(?<=^|[;{}])[ \t]*\/\/[^`\r\n]*$/gm;

/** styled-components takes `//` comments and the syntax does not. They are sought by their look, so only on need. */
function parseTemplates(reader: Reader, { name, text }: File): Root[] {
  let script = text;
  for (;;) {
    try {
      return reader.templatesIn(script, name);
    } catch (error) {
      if (!isSyntaxError(error)) throw error;
      const uncommented = script.replace(LINE_COMMENT, blank);
      if (uncommented === script) {
        // The error counts in its template.
        const template = error.input?.source ?? '';
        const start = script.indexOf(`\`${template}\``) + 1;
        throw syntaxFailure(error.reason, text, start + offsetOf(template, error));
      }
      script = uncommented;
    }
  }
}

/** The syntax finds no template in a script that does not parse, and does not say so. */
function checkScript(reader: Reader, { name, text }: File): void {
  const typescript = reader.typescript();
  const [fault] =
    typescript.createSourceFile(name, text, typescript.ScriptTarget.Latest).parseDiagnostics ?? [];
  if (fault) throw syntaxFailure(`it does not parse as a script: ${fault.messageText}`, text, fault.start);
}

/** The templates of styled-components, Emotion, Lit and their kin. */
export function readScript(file: File): Part[] {
  const { text, cwd } = file;
  const reader = loadReader(cwd);
  if (!text.includes('`')) return [];
  checkDensity(text);
  const roots = parseTemplates(reader, file);
  if (roots.length === 0 && mentionsTransforms(text)) checkScript(reader, file);
  return roots.map((root) => {
    // The script reads such an escape before CSS does.
    root.walkDecls((declaration) => {
      if (declaration.value.includes('\\') && mentionsTransforms(declaration.prop)) declaration.remove();
    });
    const start = startOf(root);
    return { root, start, end: start + (root.source?.input.css.length ?? 0), shift: 0, lineComments: true };
  });
}

import { createRequire } from 'node:module';
import type { Document, Root } from 'postcss';
import { inFile } from '../../integrations/postcss/source.js';
import { keyframesTemplates } from '../../integrations/postcss/styled.js';
import type { Failure } from '../failure.js';
import { isSyntaxError, offsetOf, optionsFor, type Parse, syntaxFailure } from './css.js';
import { checkDensity } from './density.js';
import { mentionsTransforms } from './languages.js';
import { loaderFor } from './packages.js';
import { blank, type File, type Part } from './part.js';

const NAME = 'postcss-styled-syntax';

/** The little that is used of TypeScript's tree. */
interface Script {
  readonly statements: readonly { readonly pos: number; readonly end: number }[];
  readonly parseDiagnostics?: readonly { readonly start: number; readonly messageText: string }[];
}

interface TypeScript {
  readonly ScriptTarget: { readonly Latest: number };
  createSourceFile(name: string, text: string, target: number): Script;
}

interface Reader {
  parseScript(text: string, name: string): Script;
  templatesIn(code: string, name: string): Root[];
}

const startOf = ({ source }: Root) => source?.start?.offset ?? 0;

function load(require: NodeJS.Require): Reader {
  const { parse } = require(NAME) as { parse: Parse<Document> };
  const typescript = createRequire(require.resolve(NAME))('typescript') as TypeScript;
  return {
    parseScript: (text, name) => typescript.createSourceFile(name, text, typescript.ScriptTarget.Latest),
    templatesIn(code, name) {
      const parseCode = (text: string) => parse(text, optionsFor(name));
      const roots = [...parseCode(code).nodes, ...keyframesTemplates(code, parseCode)];
      // Offsets count in the whole code, which not every release records.
      for (const { source } of roots) Object.assign(source?.input ?? {}, { document: code });
      return roots.sort((a, b) => startOf(a) - startOf(b));
    },
  };
}

const loadReader = loaderFor({
  name: NAME,
  needs: 'release 0.4 or later',
  load,
  works(reader) {
    const declaration = reader.templatesIn('css`a:b`', 'a.js')[0]?.first;
    return declaration?.type === 'decl' && inFile(declaration, 'b', { start: 0, end: 1 })?.start === 6;
  },
});

const mayHoldTemplates = (code: string) =>
  code.includes('`') && /\b(?:styled|css|keyframes|createGlobalStyle)\b/.test(code);

const LINE_COMMENT = /(?<=^|[;{}])[ \t]*\/\/(?!.*\*\/)[^`\r\n]*$/gm;

/** From the end of one call to the start of the arguments of the next. */
const BETWEEN_CALLS = /(?:,\s*)?\)\s*\.(?:attrs|withConfig)(?:<[^()`]*>)?\(/g;

/** Each hides something that styled-components takes and the syntax does not, and keeps every offset. */
const MASKS: readonly ((code: string) => string)[] = [
  // It reads a `//` comment as a part of the next selector, or fails on it.
  (code) => code.replace(LINE_COMMENT, blank),
  // It finds no template after two chained calls, so it is shown one call with the arguments of all.
  (code) => code.replace(BETWEEN_CALLS, (between) => `,${blank(between.slice(1))}`),
];

/** The masks go by the look of the code, so one that breaks the script is not used. */
const simplify = (reader: Reader, code: string, name: string): string =>
  MASKS.reduce((text, mask) => {
    const masked = mask(text);
    return masked !== text && reader.parseScript(masked, name).parseDiagnostics?.length ? text : masked;
  }, code);

function toPart(root: Root, shift: number): Part {
  // The script reads such an escape before CSS does.
  root.walkDecls((declaration) => {
    if (declaration.value.includes('\\') && mentionsTransforms(declaration.prop)) declaration.remove();
  });
  const start = shift + startOf(root);
  return { root, start, end: start + (root.source?.input.css.length ?? 0), shift, lineComments: true };
}

/** The templates in one statement, which stands at `shift` in the file, or why they cannot be read. */
function readStatement(reader: Reader, statement: string, file: File, shift: number): (Part | Failure)[] {
  const code = simplify(reader, statement, file.name);
  try {
    return reader.templatesIn(code, file.name).map((root) => toPart(root, shift));
  } catch (error) {
    if (!isSyntaxError(error)) throw error;
    const template = error.input?.source ?? '';
    const start = shift + code.indexOf(`\`${template}\``) + 1;
    return [syntaxFailure(error.reason, file.text, start + offsetOf(template, error))];
  }
}

/** The templates of styled-components, Emotion, Lit and their kin. */
export function readScript(file: File): (Part | Failure)[] {
  const { name, text, cwd } = file;
  const reader = loadReader(cwd);
  if (!mayHoldTemplates(text)) return [];
  checkDensity(text);
  const { statements, parseDiagnostics: [fault] = [] } = reader.parseScript(text, name);
  // The syntax finds no template in a script that does not parse, and does not say so.
  if (fault && mentionsTransforms(text))
    throw syntaxFailure(`it does not parse as a script: ${fault.messageText}`, text, fault.start);
  // One statement at a time, since the syntax compares each template with every other.
  return statements.flatMap(({ pos, end }) => {
    const code = text.slice(pos, end);
    return mayHoldTemplates(code) ? readStatement(reader, code, file, pos) : [];
  });
}

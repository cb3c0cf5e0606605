import type { Fix } from '../../error.js';
import { normalizeRoot } from '../../integrations/postcss/normalize-root.js';
import { type Settings, toSettings } from '../../normalize/options.js';
import type { Command } from '../command.js';
import { precisionFrom } from '../context.js';
import { EXIT, Failure } from '../failure.js';
import { replaceFile } from '../files/disk.js';
import { FILE_FLAGS, forEachStylesheet, type Stylesheet } from '../files/stylesheet.js';
import { Lines } from '../../lines.js';
import { applyEdits, inFile } from '../../integrations/postcss/source.js';
import { place, printProblems, type Problem } from '../problems.js';
import { plural, printable } from '../terminal.js';

interface FileReport {
  readonly file: string;
  readonly valuesChanged: number;
  readonly bytesSaved: number;
  readonly warnings: readonly Problem[];
  readonly output?: string;
}

function normalizeStylesheet({ root, dialect, text }: Stylesheet, lines: Lines, settings: Settings) {
  const edits: Fix[] = [];
  const warnings: Problem[] = [];
  normalizeRoot(root, dialect, settings, {
    invalid(declaration, value, diagnostics) {
      for (const diagnostic of diagnostics) warnings.push(place(lines, declaration, value, diagnostic));
    },
    rewritten(declaration, value, replacement) {
      const edit = inFile(declaration, value, { start: 0, end: value.length, text: replacement });
      if (edit) edits.push(edit);
    },
  });
  return { output: applyEdits(text, edits), valuesChanged: edits.length, warnings };
}

function summarize(reports: readonly FileReport[]) {
  const total = (field: 'valuesChanged' | 'bytesSaved') =>
    reports.reduce((sum, report) => sum + report[field], 0);
  const filesChanged = reports.filter(({ valuesChanged }) => valuesChanged > 0).length;
  return {
    files: reports.length,
    filesChanged,
    valuesChanged: total('valuesChanged'),
    bytesSaved: total('bytesSaved'),
  };
}

function formatSummary(
  { files, filesChanged, valuesChanged, bytesSaved }: ReturnType<typeof summarize>,
  dry: boolean,
): string {
  const bytes = `${plural(Math.abs(bytesSaved), 'byte')} ${bytesSaved < 0 ? 'added' : 'saved'}`;
  return `${plural(valuesChanged, 'value')} ${dry ? 'would change' : 'changed'} in ${filesChanged} of ${plural(files, 'file')}, ${bytes}`;
}

export const normalize: Command = {
  name: 'normalize',
  summary: 'Rewrite transform values to one spelling, or the shortest',
  operands: '[FILE | FOLDER | GLOB | -]...',
  flags: {
    write: { short: '-w', help: 'Rewrite the files in place, and print no CSS' },
    check: { help: 'Change nothing; list the files that would change, and exit with 1 if any' },
    minify: { help: 'The fewest bytes that keep behaviour' },
    flatten3d: { help: 'Unsafe: make 3D functions with no depth 2D' },
    precision: { value: 'DIGITS', help: 'Unsafe: round fractions to this many significant digits' },
    matrix: { help: 'Unsafe: fold each list that needs no context into a matrix' },
    'no-warnings': { help: 'Do not report invalid values' },
    ...FILE_FLAGS,
    json: { help: 'Print a JSON report' },
  },
  notes: 'With no file, it reads standard input. An invalid value gets a warning and is left as it is.',
  examples: [
    'normalize --write src',
    "normalize --check 'src/**/*.scss'",
    'normalize --minify < in.css > out.css',
  ],
  async run(args, terminal) {
    const { out, err } = terminal;
    const [write, check, json] = [args.has('write'), args.has('check'), args.has('json')];
    if (write && check) throw new Failure('--write and --check cannot be used together');
    const settings = toSettings({
      minify: args.has('minify'),
      flatten3d: args.has('flatten3d'),
      matrix: args.has('matrix'),
      precision: precisionFrom(args),
    });

    const reports: FileReport[] = [];
    const failures = await forEachStylesheet(args, terminal, json, (stylesheet) => {
      const { name, bytes, text, fromStandardInput } = stylesheet;
      const lines = new Lines(text);
      const result = normalizeStylesheet(stylesheet, lines, settings);
      const { output, valuesChanged } = result;
      const warnings = args.has('no-warnings') ? [] : result.warnings;
      const encoded = stylesheet.encode(output);
      const printsCss = !check && (!write || fromStandardInput);
      if (write && !fromStandardInput && valuesChanged > 0) replaceFile(stylesheet.path, encoded);
      const report = { file: name, valuesChanged, bytesSaved: bytes.length - encoded.length, warnings };
      reports.push(json && printsCss ? { ...report, output } : report);
      return () => {
        if (json) return;
        printProblems(name, lines, warnings, 'warning', err);
        if (printsCss) out.stream.write(encoded);
        else if (valuesChanged > 0) out.line(`${printable(name)}: ${plural(valuesChanged, 'value')}`);
      };
    });

    const summary = summarize(reports);
    if (json) out.json({ files: reports, errors: failures, summary });
    else if (reports.length > 0) err.line(formatSummary(summary, check));
    if (failures.length > 0) return EXIT.trouble;
    return check && summary.valuesChanged > 0 ? EXIT.findings : EXIT.clean;
  },
};

import type { Root } from 'postcss';
import { toSheet } from '../../integrations/postcss/sheet.js';
import { applyFix, fullName, NAMESPACE, oneLine, type Rule } from '../../lint/rule.js';
import { RULES } from '../../lint/rules.js';
import type { Dialect } from '../../stylesheet/dialect.js';
import { didYouMean, nearest } from '../../wording.js';
import { type Arguments, type Command, table } from '../command.js';
import { EXIT, Failure } from '../failure.js';
import { replaceFile } from '../files/disk.js';
import { parseStylesheet } from '../files/parse.js';
import { FILE_FLAGS, forEachStylesheet, type Stylesheet } from '../files/stylesheet.js';
import { Lines } from '../../lines.js';
import { applyEdits, inFile } from '../../integrations/postcss/source.js';
import { place, printProblems, type Problem } from '../problems.js';
import { plural } from '../terminal.js';

function rulesFrom(args: Arguments): Rule[] {
  const named = (flag: string) =>
    args
      .all(flag)
      .flatMap((list) => list.split(','))
      .flatMap((given) => {
        const name = given.replace(`${NAMESPACE}/`, '');
        const rules = RULES.filter((rule) => name === 'all' || rule.name === name);
        if (rules.length > 0) return rules;
        throw new Failure(
          `unknown rule \`${name}\`${didYouMean(
            nearest(
              name,
              RULES.map((rule) => rule.name),
            ),
          )}`,
        );
      });
  const [enabled, disabled] = [named('enable'), named('disable')];
  // So that `--disable all --enable X` runs X alone, and `--enable all --disable X` runs the rest.
  const enableWins = disabled.length > enabled.length;
  return RULES.filter((rule) =>
    disabled.includes(rule)
      ? enableWins && enabled.includes(rule)
      : rule.recommended || enabled.includes(rule),
  );
}

function findingsIn(root: Root, dialect: Dialect, rules: readonly Rule[]) {
  const sheet = toSheet(root, dialect);
  return rules.flatMap((rule) =>
    Array.from(rule.check(sheet), (finding) => ({ ...finding, rule: fullName(rule) })),
  );
}

/** Applies the fixes if asked, and returns what is left to report. */
function lintStylesheet(
  { name, root, text, dialect, cwd }: Stylesheet,
  rules: readonly Rule[],
  fixing: boolean,
) {
  let findings = findingsIn(root, dialect, rules);
  const edits = findings.flatMap(
    ({ declaration, fix }) => (fixing && fix && inFile(declaration.handle, declaration.value, fix)) || [],
  );
  const lines = new Lines(applyEdits(text, edits));
  if (edits.length > 0) findings = findingsIn(parseStylesheet(lines.text, name, cwd), dialect, rules);
  const problems = findings.map((finding): Problem => {
    const { declaration, rule, suggestion } = finding;
    const { handle, value } = declaration;
    return {
      rule,
      ...place(lines, handle, value, finding),
      suggestion: suggestion && oneLine(applyFix(value, suggestion)),
    };
  });
  return { lines, fixed: edits.length, problems: problems.sort((a, b) => a.start - b.start) };
}

const listRules = (recommended: boolean) =>
  table(
    RULES.filter((rule) => rule.recommended === recommended).map(({ name, description }) => [
      name,
      description,
    ]),
  );

export const lint: Command = {
  name: 'lint',
  summary: 'Find transform bugs in stylesheets',
  operands: '[FILE | FOLDER | GLOB | -]...',
  flags: {
    enable: { value: 'RULES', help: 'Run these rules too, by commas, or `all`; repeatable' },
    disable: { value: 'RULES', help: 'Do not run these rules, by commas, or `all`; repeatable' },
    fix: { help: 'Apply the fixes that change no behaviour; fixed standard input is printed' },
    format: { value: 'FORMAT', help: 'text (default) or json' },
    json: { help: 'The same as --format json' },
    ...FILE_FLAGS,
  },
  notes: `Recommended rules, on by default:\n${listRules(true)}\n\nOpt-in rules:\n${listRules(false)}\n\nExit codes: 0 clean, 1 findings, 2 could not run.`,
  examples: ['lint src', "lint --enable normalized --fix 'src/**/*.css'", 'lint --format json < style.css'],
  async run(args, terminal) {
    const { out, err } = terminal;
    const json = args.oneOf('format', ['text', 'json']) === 'json' || args.has('json');
    const rules = rulesFrom(args);
    const files: { file: string; findings: Problem[]; fixed: number; output?: string }[] = [];

    const failures = await forEachStylesheet(args, terminal, json, (stylesheet) => {
      const { name, fromStandardInput } = stylesheet;
      const { lines, fixed, problems } = lintStylesheet(stylesheet, rules, args.has('fix'));
      const printsCss = args.has('fix') && fromStandardInput;
      if (fixed > 0 && !printsCss) replaceFile(stylesheet.path, stylesheet.encode(lines.text));
      files.push({ file: name, findings: problems, fixed, output: printsCss ? lines.text : undefined });
      return () => {
        if (json) return;
        if (printsCss) out.stream.write(stylesheet.encode(lines.text));
        printProblems(name, lines, problems, 'error', printsCss ? err : out);
      };
    });

    const count = files.reduce((sum, { findings }) => sum + findings.length, 0);
    const fixed = files.reduce((sum, file) => sum + file.fixed, 0);
    const summary = `${plural(count, 'finding')} in ${plural(files.length, 'file')}${fixed > 0 ? `, ${fixed} fixed` : ''}`;
    if (json) out.json({ files, errors: failures });
    else if (files.length > 0) err.line(summary);
    if (failures.length > 0) return EXIT.trouble;
    return count > 0 ? EXIT.findings : EXIT.clean;
  },
};

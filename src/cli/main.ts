import { createRequire } from 'node:module';
import { didYouMean, nearest } from '../wording.js';
import { type Command, commandHelp, parseArguments, table, wantsFlag, wantsJson } from './command.js';
import { explain } from './commands/explain.js';
import { lint } from './commands/lint.js';
import { normalize } from './commands/normalize.js';
import { resolve } from './commands/resolve.js';
import { EXIT, Failure, printFailure, toFailure } from './failure.js';
import { printLine } from './terminal.js';

const COMMANDS: readonly Command[] = [resolve, explain, normalize, lint];

const HELP = `CSS transforms as a browser sees them.

Usage: css-transforms <command> [options]

Commands:
${table(COMMANDS.map(({ name, summary }) => [name, summary]))}

Options:
${table([
  ['-h, --help', 'Show help, also after a command'],
  ['-v, --version', 'Show the version'],
])}

Examples:
${COMMANDS.map(({ examples }) => `  css-transforms ${String(examples[0])}`).join('\n')}

Exit codes: 0 clean, 1 an invalid value or a finding, 2 could not run.`;

function version(): string {
  return (createRequire(import.meta.url)('css-transforms/package.json') as { version: string }).version;
}

async function run([name, ...args]: readonly string[]): Promise<number> {
  const command = COMMANDS.find((each) => each.name === (name === 'help' ? args[0] : name));
  if (name === undefined) throw new Failure(`a command is needed\n\n${HELP}`);
  if (wantsFlag([name, ...args], '--version', '-v')) printLine(version());
  else if (name === 'help' || wantsFlag([name, ...args], '--help', '-h'))
    printLine(command ? commandHelp(command) : HELP);
  else if (command) return command.run(parseArguments(command, args));
  else
    throw new Failure(
      `unknown command \`${name}\`${
        didYouMean(
          nearest(
            name,
            COMMANDS.map((each) => each.name),
          ),
        ) || '; see `css-transforms --help`'
      }`,
    );
  return EXIT.clean;
}

/** Runs the command line, and returns the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    return await run(args);
  } catch (error) {
    const failure = toFailure(error);
    printFailure(failure, wantsJson(args));
    return failure.exitCode;
  }
}

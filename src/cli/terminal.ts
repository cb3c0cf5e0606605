const CODES = { red: 31, green: 32, yellow: 33, bold: 1, dim: 2 };

export type Paint = (style: keyof typeof CODES, text: string) => string;

/** https://no-color.org */
export function painterFor(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR = '', FORCE_COLOR = '', TERM } = process.env;
  const coloured =
    NO_COLOR === '' && (FORCE_COLOR === '' ? stream.isTTY && TERM !== 'dumb' : FORCE_COLOR !== '0');
  return (style, text) => (coloured ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}

/** A file's own control characters must not reach the terminal. Each becomes one character, so columns hold. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n]/gu, (each) => (/\s/.test(each) ? ' ' : '\ufffd'));

export function printLine(text: string, stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  printLine(JSON.stringify(value, undefined, 2));
}

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** A run shorter than this needs no progress line. */
const QUIET_MS = 500;

/** One line on standard error that redraws itself. Only a terminal gets it. */
export class Progress {
  readonly #started = performance.now();
  #shown = false;

  constructor(readonly total: number) {}

  show(done: number, name: string): void {
    if (!process.stderr.isTTY || performance.now() - this.#started < QUIET_MS) return;
    const line = printable(`[${done + 1}/${this.total}] ${name}`).slice(
      0,
      (process.stderr.columns || 80) - 1,
    );
    process.stderr.write(`\r\x1b[K${line}`);
    this.#shown = true;
  }

  clear(): void {
    if (this.#shown) process.stderr.write('\r\x1b[K');
    this.#shown = false;
  }
}

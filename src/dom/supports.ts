// `CSS.supports()`, with the answers of `@supports`.
import { propertyKey } from '../stylesheet/sheet.js';
import { supportsCondition, supportsDeclaration } from '../stylesheet/supports.js';
import { isMocked, type Patches } from './patches.js';

function supports(...args: unknown[]): boolean {
  const [first = '', value] = args.map(String);
  if (value !== undefined) return supportsDeclaration(propertyKey(first), value);
  return supportsCondition(first) || supportsCondition(`(${first})`);
}

/** https://drafts.csswg.org/cssom/#serialize-an-identifier */
const escape = (name: unknown) =>
  String(name)
    .replaceAll('\0', '\ufffd')
    .replace(/(?<=^-?)\d|^-$|[^\w\u0080-\uffff-]/g, (character) => {
      const code = character.charCodeAt(0);
      return /\d/.test(character) || code < 0x20 || code === 0x7f
        ? `\\${code.toString(16)} `
        : `\\${character}`;
    });

export function installSupports(patches: Patches): void {
  const { CSS } = patches.window;
  if (CSS && isMocked(CSS, 'supports', 'value')) return;
  // Code that finds a `CSS` object takes `escape` for granted.
  const extended = () => Object.assign(Object.create(CSS ?? { escape }) as object, { supports });
  patches.define('CSS', CSS?.supports === supports ? CSS : extended());
}

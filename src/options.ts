import { checkObject, TransformError } from './error.js';
import { didYouMean, nearest } from './wording.js';

export type OptionTypes = Readonly<Record<string, 'boolean' | 'number' | 'string' | 'object' | 'function'>>;

/** Throws for an option that is unknown or of the wrong type, and names it. */
export function checkOptions(options: object, types: OptionTypes): void {
  checkObject(options, 'options');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      const guess = didYouMean(nearest(name, Object.keys(types)));
      throw new TransformError('invalid-argument', `unknown option \`${name}\`${guess}`);
    }
    const type = String(types[name]);
    if (value !== undefined && (typeof value !== type || value === null)) {
      throw new TransformError(
        'invalid-argument',
        `the option \`${name}\` must be ${type === 'object' ? 'an' : 'a'} ${type}`,
      );
    }
  }
}

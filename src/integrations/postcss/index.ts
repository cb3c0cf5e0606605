import type { Helpers, PluginCreator, Root } from 'postcss';
import { type NormalizeOptions, toSettings } from '../../normalize/options.js';
import { type Ignored, IGNORED_TYPES, toIgnored } from '../../stylesheet/dialect.js';
import { checkHostVersion, hostTooOld } from '../host-version.js';
import { normalizeRoot } from './normalize-root.js';
import { dialectOf, setValue, valueIndex } from './tree.js';

export interface PluginOptions extends NormalizeOptions, Ignored {
  /** Whether to warn about invalid values. Default true. */
  readonly warnings?: boolean | undefined;
}

/** 8.0 has no `OnceExit`, and would do nothing in silence. */
const OLDEST_POSTCSS = '8.1';

const creator: PluginCreator<PluginOptions> = (options = {}) => {
  const settings = toSettings(options, { warnings: 'boolean', ...IGNORED_TYPES });
  const ignored = toIgnored(options);

  function run(root: Root, { result }: Helpers): void {
    normalizeRoot(root, dialectOf(root, result.opts, ignored), settings, {
      rewritten(declaration, _value, replacement) {
        setValue(declaration, replacement);
      },
      invalid(declaration, value, diagnostics) {
        if (options.warnings === false) return;
        const index = valueIndex(declaration, value);
        for (const { message, start, end } of diagnostics) {
          const range =
            index === undefined || start === end ? {} : { index: index + start, endIndex: index + end };
          declaration.warn(result, message, range);
        }
      },
    });
  }

  return {
    postcssPlugin: 'css-transforms',
    prepare({ processor: { version } }) {
      checkHostVersion('postcss', version, OLDEST_POSTCSS);
      // On exit, other plugins have expanded their own syntax.
      return { OnceExit: run };
    },
    // An early PostCSS 7 ends this with "is not a PostCSS plugin". Later releases of 7 explain it themselves.
    toString: () => `${hostTooOld('postcss', OLDEST_POSTCSS).message} To this one, it`,
  };
};
creator.postcss = true;

export default creator;

// postcss-html only finds the styles. Each is parsed here, since it would skip a language that it has no syntax for
// in silence, and give up on a page over one attribute that a browser forgives.
import type { Document, Root } from 'postcss';
import type { Range } from '../../error.js';
import { Failure } from '../failure.js';
import { givesOffsets, optionsFor, type Parse, parseCss, PARSERS } from './css.js';
import { extensionOf, mentionsTransforms, styleLanguage } from './languages.js';
import { loaderFor } from './packages.js';
import { blank, type File, type Part } from './part.js';

/** What postcss-html notes on each root. An attribute with `{…}` in it gets a syntax of its own. */
interface Origin {
  readonly lang: string;
  readonly inline: boolean;
  readonly syntax: { readonly parse: Parse };
}

type Style = Range & Origin;

type FindStyles = (text: string, name: string) => Style[];

const TEMPLATE_LANGUAGE = 'custom-template';

const SVELTE_EXPRESSION = /\{(?:[^{}]|\{[^{}]*\})*\}/g;

const untag = (text: string) => text.replaceAll('<', ' ');

/** The page less what postcss-html gets wrong, with every offset as it was. */
function simplify(text: string, name: string): string {
  const simple = text
    // It drops an attribute that has a character reference,
    .replaceAll('&', '_')
    // takes what follows `<style />` for CSS,
    .replace(/<style(?=\s[^<>]*\/>)/gi, '<empty')
    // lets `type` overrule `lang`,
    .replace(/\btype=(["'])text\/css\1/gi, blank)
    // and finds tags in a text field, as it does in Svelte's `{a<b}`.
    .replace(
      /<textarea\b[^>]*(?<!\/)>(?:(?!<textarea\b).)*?(?=<\/textarea)/gs,
      (field) => `<${untag(field.slice(1))}`,
    );
  const extension = extensionOf(name);
  if (extension === 'svelte') return simple.replace(SVELTE_EXPRESSION, untag);
  // It also counts the lines before each style anew. Svelte and Astro need theirs, to tell where script ends.
  return extension === 'astro' ? simple : simple.replace(/[\r\n]/g, '\f');
}

function finder(require: NodeJS.Require): FindStyles {
  const createSyntax = require('postcss-html') as (config: object) => { parse: Parse<Document> };
  const unparsed = {
    parse: (css: string) => ({ source: { input: { css } }, raws: {}, walk: () => undefined }),
  };
  const { parse } = createSyntax({ rules: [{ test: /./, lang: 'css' }], css: unparsed });
  return (text, name) => {
    let end = 0;
    return parse(simplify(text, name), optionsFor(name)).nodes.map(({ raws, source }) => {
      const { lang, inline, syntax, input } = source as NonNullable<Root['source']> & Origin;
      const start = end + (raws.codeBefore ?? '').length;
      end = start + input.css.length;
      return { start, end, lang, inline, syntax };
    });
  };
}

const loadFinder = loaderFor({
  name: 'postcss-html',
  needs: 'release 1 or later',
  // Release 2 asks for Node 22.
  install: process.versions.node.startsWith('20.') ? 'postcss-html@1' : undefined,
  load: finder,
  works(find) {
    const [style] = find('<p style="a:{b}">', 'a.html');
    return style?.start === 10 && givesOffsets(style.syntax.parse);
  },
});

/** A character reference becomes its quote, or else a word that marks the value as not CSS. */
function hideReference(reference: string): string {
  if (/^&(?:quot|#34|#x22);$/i.test(reference)) return '"'.padEnd(reference.length);
  if (/^&(?:apos|#0?39|#x27);$/i.test(reference)) return "'".padEnd(reference.length);
  return '$'.padEnd(reference.length, '_');
}

/** The wrappers that hid a style element's text from old browsers and from XML. */
const WRAPPER = /^\s*(?:<!--|<!\[CDATA\[)|(?:-->|\]\]>)(?=\s*$)/g;

function parseStyle({ start, end, lang, inline, syntax }: Style, file: File): Root {
  const text = file.text.slice(start, end);
  if (!inline)
    return parseCss(PARSERS[styleLanguage(lang)](file.cwd), text.replace(WRAPPER, blank), file, start);
  const css = text.replace(/&#?\w+;/g, hideReference);
  return parseCss(lang === TEMPLATE_LANGUAGE ? syntax.parse : PARSERS.css(file.cwd), css, file, start);
}

/** The tags of Jinja, Liquid, ERB, PHP and their kin. */
const TEMPLATE_TAG = /\{[{%]|<[%?]/;

/** Undefined for a style that is passed over in silence. */
function readStyle(style: Style, file: File): Part | Failure | undefined {
  const { start, end, lang, inline } = style;
  const css = file.text.slice(start, end);
  // What a server's tag writes there may be any part of a declaration.
  if (inline && /<[%?]/.test(css)) return undefined;
  try {
    const root = parseStyle(style, file);
    Object.assign(root.source ?? {}, { lang, inline });
    return { root, start, end, shift: start, lineComments: lang === 'scss' || lang === 'less' };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const isForeign = inline || error.details.code === 'unsupported-syntax' || TEMPLATE_TAG.test(css);
    if (isForeign && !mentionsTransforms(css)) return undefined;
    const first = start + Math.max(0, css.search(/\S/));
    const excerpt = { text: file.text, start: first, end: first + 1 };
    return new Failure(error.message, { excerpt, ...error.details });
  }
}

/** The style elements and attributes of a page or a component, or for each why it cannot be read. */
export const readMarkup = (file: File): (Part | Failure)[] =>
  loadFinder(file.cwd)(file.text, file.name).flatMap((style) => readStyle(style, file) ?? []);

// The pseudo-classes that hold no selector. Those that follow from the tree are answered here, since each host
// lacks some. The rest, such as `:checked` and `:hover`, are the host's to know.
import generate from 'css-tree/generator';
import type { Pseudo } from '../../stylesheet/selectors/tree.js';
import { ELEMENT_NODE, type HostElement, isSvg, TEXT_NODE } from '../host.js';
import { follow, parentOrHostOf } from '../tree.js';

type Test = (element: HostElement) => boolean;

const has = (element: HostElement, attribute: string) => element.getAttribute(attribute) !== null;

function isEmpty({ firstChild }: HostElement): boolean {
  for (let node = firstChild; node; node = node.nextSibling) {
    if (node.nodeType === ELEMENT_NODE || (node.nodeType === TEXT_NODE && node.textContent)) return false;
  }
  return true;
}

const isLink: Test = (element) => /^(?:a|area)$/.test(element.localName) && has(element, 'href');

const isControl: Test = ({ localName }) => /^(?:input|select|textarea)$/.test(localName);

/** The focused element, if there is one, as the element's own tree sees it. */
function focusedBeside(element: HostElement): HostElement | undefined {
  const focused = element.getRootNode().activeElement;
  return focused && focused !== element.ownerDocument.body ? focused : undefined;
}

/** By its own attribute or that of a group around it. A fieldset does not disable its legend. */
function isDisabled(element: HostElement): boolean {
  const group = element.localName === 'option' ? 'optgroup' : 'fieldset';
  const disables = ({ localName, parentElement: parent }: HostElement) =>
    parent?.localName === group && has(parent, 'disabled') && localName !== 'legend';
  return has(element, 'disabled') || follow(element, (each) => each.parentElement).some(disables);
}

const isEnabled: Test = (element) =>
  /^(?:button|input|select|textarea|fieldset|optgroup|option)$/.test(element.localName) &&
  !isDisabled(element);

function isEditable(element: HostElement): boolean {
  if (!/^(?:input|textarea)$/.test(element.localName))
    return (inherited(element, 'contenteditable', /^(?:true|false|plaintext-only|)$/) ?? 'false') !== 'false';
  const takesNoText = /^(?:hidden|range|color|checkbox|radio|file|submit|image|reset|button)$/i;
  return (
    !takesNoText.test(element.getAttribute('type') ?? '') && !has(element, 'readonly') && !isDisabled(element)
  );
}

const isGroup: Test = ({ localName }) => localName === 'form' || localName === 'fieldset';

const isValidated: Test = (element) => element.willValidate === true && !isDisabled(element);

const isInvalid: Test = (element) =>
  isGroup(element)
    ? [...element.querySelectorAll('input, select, textarea')].some(isInvalid)
    : isValidated(element) && element.validity?.valid === false;

const STATES: Readonly<Record<string, Test>> = {
  root: (element) => element === element.ownerDocument.documentElement,
  empty: isEmpty,
  link: isLink,
  'any-link': isLink,
  visited: () => false,
  open: (element) => /^(?:details|dialog)$/.test(element.localName) && has(element, 'open'),
  required: (element) => isControl(element) && has(element, 'required'),
  optional: (element) => isControl(element) && !has(element, 'required'),
  'placeholder-shown': (element) => isControl(element) && has(element, 'placeholder') && element.value === '',
  enabled: isEnabled,
  'read-write': isEditable,
  'read-only': (element) => !isSvg(element) && !isEditable(element),
  invalid: isInvalid,
  valid: (element) => (isGroup(element) || isValidated(element)) && !isInvalid(element),
  indeterminate: (element) =>
    (element.indeterminate === true && /^checkbox$/i.test(element.getAttribute('type') ?? '')) ||
    askHost(element, ':indeterminate'),
  disabled: (element) =>
    isControl(element) || element.localName === 'button'
      ? isDisabled(element)
      : askHost(element, ':disabled'),
  focus: (element) => focusedBeside(element) === element,
  'focus-within': (element) => follow(focusedBeside(element), (each) => each.parentElement).includes(element),
};

/** The value of the nearest such attribute that fits, in lower case. */
const inherited = (element: HostElement, attribute: string, pattern: RegExp) =>
  follow(element, parentOrHostOf)
    .map((each) => each.getAttribute(attribute)?.toLowerCase())
    .find((value) => value !== undefined && pattern.test(value));

function askHost(element: HostElement, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    // The host does not know this state, so nothing is in it.
    return false;
  }
}

export function stateTest(name: string, pseudo: Pseudo): Test {
  const text = generate(pseudo);
  const words = text.toLowerCase().match(/[\w-]+(?=["']?[,)])/g) ?? [];
  if (name === 'dir') return (element) => (inherited(element, 'dir', /^(?:ltr|rtl)$/) ?? 'ltr') === words[0];
  if (name === 'lang')
    return (element) =>
      words.some((range) => `${inherited(element, 'lang', /^/) ?? ''}-`.startsWith(`${range}-`));
  return STATES[name] ?? ((element) => askHost(element, text));
}

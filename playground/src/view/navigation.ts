// The ways to another state: the tabs, the examples and the link.
import { type Example, EXAMPLES } from '../examples.js';
import { writeLink } from '../link.js';
import { arrive, NAMES, type Part, PARTS, type State } from '../state.js';
import type { Store } from '../store.js';
import { copyOnClick } from './copy.js';
import { button, fill, find, reveal, sentence } from './dom.js';

const INVITATIONS: Readonly<Record<Part, string>> = {
  value: 'Type a value, and see what a browser makes of it.',
  animation: 'Give two keyframes, and see how a browser gets from one to the other.',
  stylesheet: 'Paste CSS, and see what is wrong with its transforms. It stays in your browser.',
};

const tabOf = (part: Part) => find(`#${part}-tab`, HTMLButtonElement);

/** Scrubbing it, or choosing another output, does not leave an example. */
function isShowing(state: State, { destination }: Example): boolean {
  const there = { ...arrive(state, destination), at: state.at, output: state.output };
  return state.part === there.part && NAMES[state.part].every((name) => state[name] === there[name]);
}

export class Navigation {
  readonly #examples;

  constructor(store: Store) {
    for (const [index, part] of PARTS.entries()) {
      tabOf(part).addEventListener('click', () => {
        if (part !== store.state.part) store.visit({ part });
      });
      tabOf(part).addEventListener('keydown', ({ key, altKey, metaKey }) => {
        const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[key];
        const next = target === undefined || altKey || metaKey ? undefined : PARTS.at(target % PARTS.length);
        if (!next) return;
        tabOf(next).focus();
        tabOf(next).click();
      });
    }
    this.#examples = EXAMPLES.map((example) => ({
      example,
      chip: button('chip', [example.title], () => {
        store.visit(arrive(store.state, example.destination));
      }),
    }));
    find('#examples', HTMLElement).append(...this.#examples.map(({ chip }) => chip));
    copyOnClick('#copy-link', () => {
      store.save();
      return writeLink(store.state) && location.href;
    });
  }

  show(state: State): void {
    const panel = find('#panel', HTMLElement);
    panel.setAttribute('aria-labelledby', tabOf(state.part).id);
    for (const element of panel.querySelectorAll<HTMLElement>('[data-parts]'))
      element.hidden = !element.dataset.parts?.includes(state.part);
    for (const part of PARTS) {
      tabOf(part).setAttribute('aria-selected', String(part === state.part));
      tabOf(part).tabIndex = part === state.part ? 0 : -1;
    }
    const current = EXAMPLES.find((example) => isShowing(state, example));
    for (const { example, chip } of this.#examples) {
      chip.hidden = example.destination.part !== state.part;
      chip.setAttribute('aria-current', String(example === current));
    }
    fill('#lesson', ...sentence(current?.lesson ?? INVITATIONS[state.part]));
    reveal('#too-long', writeLink(state) === undefined);
  }
}

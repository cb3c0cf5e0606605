// Keeps the state, the address and the browser's history in step.
import { OPENING } from './examples.js';
import { readLink, writeLink } from './link.js';
import { arrive, type State } from './state.js';

/** In ms. Browsers refuse a page that rewrites its address too often. */
const SAVE_DELAY = 150;

export class Store {
  #state = OPENING;
  #timer: number | undefined;
  #render: (state: State) => void = () => undefined;

  get state(): State {
    return this.#state;
  }

  start(render: (state: State) => void): void {
    this.#render = render;
    addEventListener('popstate', () => {
      this.#load();
    });
    this.#load();
  }

  /** A change that is part of the current step in history, such as a keystroke. */
  edit(changes: Partial<State>): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => {
      this.save();
    }, SAVE_DELAY);
    this.#show({ ...this.#state, ...changes });
  }

  /** A change that Back undoes. */
  visit(changes: Partial<State>): void {
    this.save();
    history.pushState(null, '');
    this.#show({ ...this.#state, ...changes });
    this.save();
  }

  /** The link has only the part that is shown. The history entry has all, so a reload loses nothing. */
  save(): void {
    clearTimeout(this.#timer);
    history.replaceState(this.#state, '', writeLink(this.#state) ?? '#');
  }

  #load(): void {
    clearTimeout(this.#timer);
    const kept = history.state as State | null;
    const destination = readLink(location.hash);
    if (kept) this.#show({ ...OPENING, ...kept });
    else this.#show(destination ? arrive(this.#state, destination) : OPENING);
  }

  #show(state: State): void {
    this.#state = state;
    this.#render(state);
  }
}

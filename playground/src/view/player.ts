// The scrubber and its play button.
import type { Store } from '../store.js';
import { fill, find } from './dom.js';

/** In ms: one run, and the rest at its end. */
const [RUN, REST] = [2400, 500];

export class Player {
  readonly #store: Store;
  readonly #onProgress: (progress: number) => void;
  readonly #scrubber = find('#at', HTMLInputElement);
  readonly #button = find('#play', HTMLButtonElement);
  #request: number | undefined;

  constructor(store: Store, onProgress: (progress: number) => void) {
    this.#store = store;
    this.#onProgress = onProgress;
    this.#scrubber.addEventListener('input', () => {
      this.#stopHere();
    });
    this.#button.addEventListener('click', () => {
      if (this.#request === undefined) this.#play();
      else this.#stopHere();
    });
  }

  /** While it plays, it keeps its own place. */
  show(at: string, isEnabled: boolean): void {
    this.#scrubber.disabled = this.#button.disabled = !isEnabled;
    if (!isEnabled) this.pause();
    this.#seek(Number(this.#request === undefined ? at : this.#scrubber.value));
  }

  pause(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#button.textContent = 'Play';
  }

  #stopHere(): void {
    this.pause();
    this.#store.edit({ at: this.#scrubber.value });
  }

  #play(): void {
    const start = performance.now() - (this.#scrubber.valueAsNumber / 100) * RUN;
    const step = () => {
      this.#seek(100 * Math.min(1, ((performance.now() - start) % (RUN + REST)) / RUN));
      this.#request = requestAnimationFrame(step);
    };
    this.#button.textContent = 'Pause';
    step();
  }

  #seek(percent: number): void {
    this.#scrubber.valueAsNumber = percent;
    fill('#percent', `${Number(percent.toFixed(this.#request === undefined ? 2 : 0))}%`);
    this.#onProgress(percent / 100);
  }
}

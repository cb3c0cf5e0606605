// The controls that the value and the animation share: the property, the first value and the settings.
import { type Reading, readValue } from '../model/reading.js';
import { readSetup, SETTINGS, type Setup } from '../model/setup.js';
import type { State } from '../state.js';
import type { Store } from '../store.js';
import { fill, find } from './dom.js';
import { Field } from './field.js';
import { measureSurroundings } from './surroundings.js';

export class ElementForm {
  readonly #property = find('#property', HTMLSelectElement);
  readonly #value: Field;
  readonly #settings;

  constructor(store: Store) {
    this.#value = new Field(store, 'value');
    this.#settings = SETTINGS.map((name) => ({ name, field: new Field(store, name) }));
    this.#property.addEventListener('change', () => {
      store.edit({ property: this.#property.value });
    });
  }

  show(state: State): { setup: Setup; reading: Reading } {
    const setup = readSetup(state, measureSurroundings());
    const reading = readValue(setup.property, state.value, setup.context);
    this.#property.value = setup.property;
    fill('#value-faults', ...this.#value.report(reading.faults));
    fill('#setting-faults', ...this.#settings.flatMap(({ name, field }) => field.report(setup.faults[name])));
    return { setup, reading };
  }
}

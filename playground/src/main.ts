import type { State } from './state.js';
import { Store } from './store.js';
import { AnimationPart } from './view/animation-part.js';
import { find } from './view/dom.js';
import { ElementForm } from './view/element-form.js';
import { Navigation } from './view/navigation.js';
import { StylesheetPart } from './view/stylesheet-part.js';
import { ValuePart } from './view/value-part.js';

const store = new Store();
const navigation = new Navigation(store);
const form = new ElementForm(store);
const value = new ValuePart();
const animation = new AnimationPart(store);
const stylesheet = new StylesheetPart(store);

function showPart(state: State): void {
  if (state.part !== 'animation') animation.pause();
  if (state.part === 'stylesheet') {
    stylesheet.show(state);
    return;
  }
  const { setup, reading } = form.show(state);
  if (state.part === 'value') value.show(setup, reading);
  else animation.show(state, setup, reading);
}

function render(state: State): void {
  const failure = find('#failure', HTMLElement);
  navigation.show(state);
  try {
    showPart(state);
    failure.hidden = true;
  } catch (error) {
    // Bad input is reported as a fault, so this is a bug. Old results must not pass for new ones.
    failure.hidden = false;
    reportError(error);
  }
}

store.start(render);

// The stages fit themselves to their size, and viewport units change.
addEventListener('resize', () => {
  if (store.state.part !== 'stylesheet') render(store.state);
});

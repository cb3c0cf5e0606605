// Notices when rules are added, removed or given another selector or media list, and keeps the texts that they
// were made from. Their declarations are not watched: a read checks those of the few rules that match.
import { type HostRule, type HostSheet, prototypeOf } from '../host.js';
import type { Patches } from '../patches.js';

const METHODS = ['insertRule', 'deleteRule', 'addRule', 'removeRule', 'replace', 'replaceSync'];

/** The part of a CSSOM that one reading of a sheet was made from. */
export class Dependencies {
  touched = false;
  /** For what can change with no call to hear. */
  readonly checks: (() => boolean)[] = [];

  get areCurrent(): boolean {
    return !this.touched && this.checks.every((check) => check());
  }
}

export class Watcher {
  readonly #dependents = new WeakMap<object, Dependencies>();
  readonly #texts = new WeakMap<HostSheet | HostRule, string>();
  readonly #prototypes = new WeakSet();

  constructor(readonly patches: Patches) {
    this.#hear(prototypeOf(patches.window, 'CSSStyleSheet'));
  }

  /** Of a constructed sheet or an inserted rule, if it was made since `install`. */
  textOf(target: HostSheet | HostRule): string | undefined {
    return this.#texts.get(target);
  }

  #hear(prototype: object): void {
    if (this.#prototypes.has(prototype)) return;
    this.#prototypes.add(prototype);
    for (const name of [...METHODS, 'selectorText']) {
      this.patches.observe<HostSheet>(
        prototype,
        name,
        METHODS.includes(name) ? 'value' : 'set',
        (target, [text], index) => {
          const dependencies = this.#dependents.get(target);
          if (dependencies) dependencies.touched = true;
          const made =
            name === 'insertRule'
              ? target.cssRules[Number(index)]
              : name.startsWith('replace')
                ? target
                : undefined;
          if (made) this.#texts.set(made, String(text));
        },
      );
    }
  }

  watch(target: HostSheet | HostRule, dependencies: Dependencies): void {
    this.#dependents.set(target, dependencies);
    this.#hear(Object.getPrototypeOf(target) as object);
    const poll = (read: () => unknown) => {
      const seen = read();
      dependencies.checks.push(() => read() === seen);
    };
    // An imported sheet fills as it loads.
    if (!('cssText' in target)) poll(() => target.cssRules.length);
    // Up to jsdom 26 it is a plain field.
    else if (Object.hasOwn(target, 'selectorText')) poll(() => target.selectorText);
    else if (target.media) poll(() => target.media?.mediaText);
    else if ('styleSheet' in target) poll(() => target.styleSheet);
  }
}

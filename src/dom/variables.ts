import type { Context } from '../context.js';
import { encodeName, foldName } from '../syntax/names.js';
import { substituteText } from '../values/custom-properties.js';
import type { Cascade } from './cascade.js';
import { type HostElement, lineageOf } from './host.js';

type Sources = Required<Pick<Context, 'customProperties' | 'environment'>>;

/** A window with no notch. */
const ENVIRONMENT = Object.fromEntries(
  ['top', 'right', 'bottom', 'left'].map((side) => [`safe-area-inset-${side}`, '0px']),
);

const INHERITS = ['inherit', 'unset', 'revert', 'revert-layer'];

export { substituteText };

/** Gives each element its custom properties, looked up only when a `var()` asks for one. */
export function variableSources(cascade: Cascade): (element: HostElement) => Sources {
  const known = new Map<HostElement, Sources>();

  function lookUp(element: HostElement, name: string): string | undefined {
    for (const each of lineageOf(element)) {
      const value = cascade.winner(each, [name])?.value;
      if (value === undefined || INHERITS.includes(foldName(value.trim()))) continue;
      // What is inherited is the ancestor's computed value, with that ancestor's own variables in it.
      return each === element ? value : substituteText(`var(${encodeName(name)})`, sourcesOf(each));
    }
    return undefined;
  }

  function sourcesOf(element: HostElement): Sources {
    let sources = known.get(element);
    if (!sources) {
      const values = new Map<string | symbol, string | undefined>();
      const get = (_: object, name: string | symbol) => {
        if (!values.has(name)) values.set(name, lookUp(element, String(name)));
        return values.get(name);
      };
      const customProperties = new Proxy(
        {},
        { get, getOwnPropertyDescriptor: () => ({ configurable: true }) },
      );
      known.set(element, (sources = { customProperties, environment: ENVIRONMENT }));
    }
    return sources;
  }
  return sourcesOf;
}

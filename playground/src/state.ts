// All that the page shows follows from this state.

export const PARTS = ['value', 'animation', 'stylesheet'] as const;

export type Part = (typeof PARTS)[number];

/** The link's parameters, and what each is when a link leaves it out. Kept links rely on both: only add. */
export const DEFAULTS = {
  value: 'none',
  to: 'none',
  at: '30',
  property: 'transform',
  width: '240',
  height: '150',
  origin: 'center',
  perspective: 'none',
  vars: '',
  css: '',
  output: 'normalized',
};

export type Name = keyof typeof DEFAULTS;

export type Parameters = Readonly<Record<Name, string>>;

export interface State extends Parameters {
  readonly part: Part;
}

const ELEMENT: readonly Name[] = ['property', 'width', 'height', 'origin', 'perspective', 'vars'];

export const NAMES: Readonly<Record<Part, readonly Name[]>> = {
  value: ['value', ...ELEMENT],
  animation: ['value', 'to', 'at', ...ELEMENT],
  stylesheet: ['css', 'output'],
};

/** What a link or an example opens: one part, and those of its parameters that are not the default. */
export type Destination = Pick<State, 'part'> & Partial<Parameters>;

/** The other parts keep what they had. */
export function arrive(state: State, destination: Destination): State {
  const reset = NAMES[destination.part].map((name): [Name, string] => [name, DEFAULTS[name]]);
  return { ...state, ...Object.fromEntries(reset), ...destination };
}

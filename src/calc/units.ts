import { type Context, need } from '../context.js';

export type BaseType = 'length' | 'angle' | 'time' | 'frequency' | 'resolution';

export const CANONICAL_UNITS = {
  length: 'px',
  angle: 'deg',
  time: 's',
  frequency: 'hz',
  resolution: 'dppx',
} as const;

/** The size of a relative unit in px. */
type Measure = (context: Context, unit: string) => number;

export interface Unit {
  readonly name: string;
  readonly type: BaseType;
  /** In the canonical unit of its type. */
  readonly size: number | Measure;
}

const ABSOLUTE: Record<BaseType, Record<string, number>> = {
  length: { px: 1, in: 96, pc: 16, pt: 96 / 72, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6 },
  angle: { deg: 1, turn: 360, grad: 0.9, rad: 180 / Math.PI },
  // No transform takes these, but math may divide them out: atan2(1s, 500ms).
  time: { s: 1, ms: 0.001 },
  frequency: { hz: 1, khz: 1000 },
  resolution: { dppx: 1, x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 },
};

function fontUnits(): [string, Measure][] {
  const sizes = { em: 'fontSize', rem: 'rootFontSize', lh: 'lineHeight', rlh: 'rootLineHeight' } as const;
  const units = Object.entries(sizes).map(([name, field]): [string, Measure] => [
    name,
    (context, unit) => need(context[field], field, unit),
  ]);
  for (const name of ['ex', 'cap', 'ch', 'ic'] as const) {
    units.push(
      [name, (context, unit) => need(context.fontMetrics?.[name], `fontMetrics.${name}`, unit)],
      [`r${name}`, (context, unit) => need(context.rootFontMetrics?.[name], `rootFontMetrics.${name}`, unit)],
    );
  }
  return units;
}

function boxUnits(prefix: string, box: 'viewport' | 'container'): [string, Measure][] {
  const side = (axis: 'width' | 'height'): Measure => {
    const field = `${box}.${axis}`;
    return (context, unit) => need(context[box]?.[axis] ?? context.viewport?.[axis], field, unit) / 100;
  };
  const [width, height] = [side('width'), side('height')];
  const isVertical = (context: Context) => /^(?:vertical|sideways)/.test(context.writingMode ?? '');
  return [
    [`${prefix}w`, width],
    [`${prefix}h`, height],
    [`${prefix}i`, (context, unit) => (isVertical(context) ? height : width)(context, unit)],
    [`${prefix}b`, (context, unit) => (isVertical(context) ? width : height)(context, unit)],
    [`${prefix}min`, (context, unit) => Math.min(width(context, unit), height(context, unit))],
    [`${prefix}max`, (context, unit) => Math.max(width(context, unit), height(context, unit))],
  ];
}

function allUnits(): Unit[] {
  const relative = [
    ...fontUnits(),
    ...['v', 'sv', 'lv', 'dv'].flatMap((prefix) => boxUnits(prefix, 'viewport')),
    ...boxUnits('cq', 'container'),
  ];
  return [
    ...(Object.keys(ABSOLUTE) as BaseType[]).flatMap((type) =>
      Object.entries(ABSOLUTE[type]).map(([name, size]) => ({ name, type, size })),
    ),
    ...relative.map(([name, size]): Unit => ({ name, type: 'length', size })),
  ];
}

/** By lower-case name. */
export const UNITS: ReadonlyMap<string, Unit> = new Map(allUnits().map((unit) => [unit.name, unit]));

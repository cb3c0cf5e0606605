// In degrees, and exact at the multiples of 45° as browsers are: rotate(90deg) leaves no 6e-17 behind.

const RADIANS = Math.PI / 180;
const SINES = [0, Math.SQRT1_2, 1, Math.SQRT1_2, 0, -Math.SQRT1_2, -1, -Math.SQRT1_2];
const TANGENTS = [0, 1, Infinity, -1, 0, 1, -Infinity, -1];

/** Which eighth of a turn `degrees` is, if it is a whole one. */
function octant(degrees: number): number | undefined {
  const eighths = degrees / 45;
  return Number.isInteger(eighths) ? ((eighths % 8) + 8) % 8 : undefined;
}

const radians = (degrees: number) => (Math.abs(degrees) < 360 ? degrees : degrees % 360) * RADIANS;

export function sin(degrees: number): number {
  const index = octant(degrees);
  return index === undefined || degrees === 0 ? Math.sin(radians(degrees)) : (SINES[index] as number);
}

export function cos(degrees: number): number {
  const index = octant(degrees);
  return index === undefined ? Math.cos(radians(degrees)) : (SINES[(index + 2) % 8] as number);
}

export function tan(degrees: number): number {
  const index = octant(degrees);
  return index === undefined || degrees === 0 ? Math.tan(radians(degrees)) : (TANGENTS[index] as number);
}

export const toDegrees = (angle: number): number => angle / RADIANS;

export const toRadians = (degrees: number): number => degrees * RADIANS;

// https://drafts.csswg.org/css-transforms-2/#matrix-interpolation
import {
  decompose2D,
  decompose3D,
  type Decomposition3D,
  recomposeEntries,
  to3D,
} from '../geometry/decompose.js';
import { asEntries, type Entries, isFlat, type Vector3 } from '../geometry/entries.js';
import { compose, slerp } from '../geometry/quaternion.js';
import { blendNumbers, type Mode, type Track } from './blend.js';

/** As in Chromium, a flat matrix is taken apart in 2D even if its partner is not flat. */
export function animatedParts(m: Entries): Decomposition3D | undefined {
  if (isFlat(m)) {
    const parts = decompose2D(m);
    return parts && to3D(parts);
  }
  return m[15] === 0 ? undefined : decompose3D(asEntries(m.map((entry) => entry / m[15])));
}

/** Undefined if either matrix is singular. */
export function blendMatrices(mode: Mode, from: Entries, to: Entries): Track<Entries> | undefined {
  const [a, b] = [animatedParts(from), animatedParts(to)];
  if (!a || !b) return undefined;
  const turn =
    mode === 'interpolate' ? slerp(a.quaternion, b.quaternion) : () => compose(a.quaternion, b.quaternion);
  return (progress) => {
    // Equal parts stay exact, so that two flat matrices give a flat one.
    const part = (x: number, y: number, identity = 0) =>
      x === y && mode === 'interpolate' ? x : blendNumbers(mode, x, y, progress, identity);
    const vector = (
      x: readonly [...Vector3, ...number[]],
      y: readonly [...Vector3, ...number[]],
      identity = 0,
    ): Vector3 => [part(x[0], y[0], identity), part(x[1], y[1], identity), part(x[2], y[2], identity)];
    const [x, y, z] = vector(a.perspective, b.perspective);
    return recomposeEntries({
      type: '3d',
      perspective: [x, y, z, part(a.perspective[3], b.perspective[3], 1)],
      translate: vector(a.translate, b.translate),
      quaternion: turn(progress),
      skew: vector(a.skew, b.skew),
      scale: vector(a.scale, b.scale, 1),
    });
  };
}

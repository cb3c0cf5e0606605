import { isObject } from '../error.js';

/**
 * A deep copy of a typed value, less the places of its parts. Inside, values share constants such as zero,
 * which a caller must not be able to reach.
 */
export function detach<Data>(data: Data): Data {
  if (Array.isArray(data)) return data.map(detach) as Data;
  if (!isObject(data)) return data;
  const copy: Partial<Data> = {};
  for (const key of Object.keys(data) as (keyof Data)[])
    if (key !== 'source' && data[key] !== undefined) copy[key] = detach(data[key]);
  return copy as Data;
}

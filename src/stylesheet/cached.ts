/** Works each result out once, and keeps it for as long as the object that it is about. */
export function cached<Work extends (subject: never) => unknown>(work: Work): Work {
  const results = new WeakMap<object, unknown>();
  return ((subject: never) => {
    if (!results.has(subject)) results.set(subject, work(subject));
    return results.get(subject);
  }) as Work;
}

/** The value under a key, made first if there is none. */
export function ensure<Key, Value>(map: Map<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

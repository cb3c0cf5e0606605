/** A `Map` or a `WeakMap`. */
interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value under a key, made first if there is none. */
export function memo<Key, Value>(store: Store<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  if (store.has(key)) return store.get(key) as Value;
  const value = make();
  store.set(key, value);
  return value;
}

/** Works each result out once, and keeps it for as long as the object that it is about. */
export function cached<Work extends (subject: never) => unknown>(work: Work): Work {
  const results = new WeakMap<object, unknown>();
  return ((subject: never) => memo(results, subject, () => work(subject))) as Work;
}

/**
 * A cache that starts again when it is full, so that keys from requests cannot grow it for ever.
 * `make` runs for a key that is not held.
 */
export type Cache<K, V> = (key: K, make: (key: K) => V) => V;

export function boundedCache<K, V>(limit: number): Cache<K, V> {
  const held = new Map<K, V>();
  return (key: K, make: (key: K) => V): V => {
    let value = held.get(key);
    if (value === undefined) {
      value = make(key);
      if (held.size >= limit) held.clear();
      held.set(key, value);
    }
    return value;
  };
}

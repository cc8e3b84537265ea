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

/**
 * Runs `make` once for equal arguments. The key is made from all of them, so none can be left out
 * of it. Only the last may hold a space.
 */
export function cachedByArguments<Args extends (string | number | boolean | undefined)[], V>(
  limit: number,
  make: (...args: Args) => V,
): (...args: Args) => V {
  const cache = boundedCache<string, V>(limit);
  return (...args) => cache(args.join(' '), () => make(...args));
}

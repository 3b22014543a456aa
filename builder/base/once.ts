/** A value that is made once, when it is first needed. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** A function that remembers only its latest answer. */
export function latestOnly<Key, T>(make: (key: Key) => T): (key: Key) => T {
  let made: { key: Key; value: T } | undefined;
  return (key) => {
    if (made?.key !== key) made = { key, value: make(key) };
    return made.value;
  };
}

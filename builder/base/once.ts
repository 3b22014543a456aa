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
    if (!made || made.key !== key) made = { key, value: make(key) };
    return made.value;
  };
}

/** A function that remembers its answer for each object, for as long as that object lives. */
export function oncePer<Key extends object, T>(make: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = make(key);
      known.set(key, value);
    }
    return value;
  };
}

/** A function that remembers its answers. It forgets them all when it has `limit` of them, to bound its memory. */
export function remember<Key, T>(make: (key: Key) => T, limit = 20_000): (key: Key) => T {
  const answers = new Map<Key, T>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as T;
    if (answers.size >= limit) answers.clear();
    const answer = make(key);
    answers.set(key, answer);
    return answer;
  };
}

/** What a map has for a key. It is made and put there the first time. */
export function getOrMake<Key, T>(known: Map<Key, T>, key: Key, make: () => T): T {
  let value = known.get(key);
  if (value === undefined) {
    value = make();
    known.set(key, value);
  }
  return value;
}

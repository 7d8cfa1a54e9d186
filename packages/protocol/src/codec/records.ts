/**
 * Whether a value is an object, and not null or an array.
 * @internal
 */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** False for a Map or a Set, which JSON would write as an object with no entries. */
export function isPlainObject(value: unknown): boolean {
  return isRecord(value) && !(Symbol.iterator in value);
}

/** Reads a property in any letter case, since servers and SDKs differ in it. Null counts as absent. */
export function fieldOf(object: Readonly<Record<string, unknown>>, name: string): unknown {
  if (Object.hasOwn(object, name)) return object[name] ?? undefined;
  const wanted = name.toLowerCase();
  const key = Object.keys(object).find(
    (candidate) => candidate.length === name.length && candidate.toLowerCase() === wanted,
  );
  return key === undefined ? undefined : (object[key] ?? undefined);
}

/** The first key of `object` that has a value but is not `known`. */
export function findStrayKey(
  object: Readonly<Record<string, unknown>>,
  known: readonly string[],
): string | undefined {
  return Object.keys(object).find((key) => !known.includes(key) && object[key] !== undefined);
}

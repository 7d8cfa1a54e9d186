/**
 * A deep copy of lists, plain objects, Maps and Dates, so that a caller may reuse an argument at
 * once. Other objects stay as they are: `structuredClone` would strip a `DateTime` of its methods.
 */
export function snapshot<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value) as Value;
  if (value instanceof Date) return new Date(value) as Value;
  if (value instanceof Map) {
    const map = new Map();
    copies.set(value, map);
    for (const [key, item] of value) map.set(key, snapshot(item, copies));
    return map as Value;
  }
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  if (!isPlain && !Array.isArray(value)) return value;
  const copy = (isPlain ? { ...value } : (value as unknown[]).slice()) as Record<string, unknown>;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = snapshot(copy[key], copies);
  return copy as Value;
}

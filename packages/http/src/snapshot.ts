/**
 * A deep copy of lists, plain objects, Maps and Dates, so that a caller may reuse an argument at
 * once. Other objects stay as they are: `structuredClone` would strip a `DateTime` of its methods.
 */
export function snapshot<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (!isObject(value)) return value;
  // A write can hold a million rows, which need no entry among the copies.
  if (Array.isArray(value) && !value.some(isObject)) return value.slice() as Value;
  if (copies.has(value)) return copies.get(value) as Value;
  if (value instanceof Date) return new Date(value) as Value;
  if (value instanceof Map) {
    const map = new Map();
    copies.set(value, map);
    for (const [key, item] of value) map.set(key, snapshot(item, copies));
    return map as Value;
  }
  if (Array.isArray(value)) {
    const list: unknown[] = [];
    copies.set(value, list);
    for (const item of value) list.push(snapshot(item, copies));
    return list as Value;
  }
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return value;
  const copy = { ...value } as Record<string, unknown>;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = snapshot(copy[key], copies);
  return copy as Value;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

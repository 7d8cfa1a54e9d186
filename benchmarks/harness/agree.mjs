import { inspect } from 'node:util';

const isList = (value) => Array.isArray(value) || ArrayBuffer.isView(value);
const isObject = (value) => typeof value === 'object' && value !== null;

/** Where two answers first differ, or `undefined`. */
function difference(a, b, tolerance) {
  if (a === b || Object.is(a, b)) return undefined;
  if (typeof a === 'number' && typeof b === 'number') {
    if (Math.abs(a - b) <= tolerance * Math.min(Math.abs(a), Math.abs(b))) return undefined;
  } else if (a instanceof Date && b instanceof Date) {
    return difference(a.getTime(), b.getTime(), 0);
  } else if (isObject(a) && isObject(b)) {
    const lists = isList(a) && isList(b);
    if (lists && a.length !== b.length) return { path: '.length', a: a.length, b: b.length };
    const keys = lists ? a.keys() : new Set([...Object.keys(a), ...Object.keys(b)]);
    for (const key of keys) {
      const found = difference(a[key], b[key], tolerance);
      if (found) return { ...found, path: `[${key}]${found.path}` };
    }
    return undefined;
  }
  return { path: '', a, b };
}

/** Throws unless two contenders' answers are equal, numbers within a relative `tolerance`. */
export function assertAgree(first, second, tolerance) {
  const found = difference(first.answer, second.answer, tolerance);
  if (!found) return;
  throw new Error(
    `The contenders disagree at answer${found.path}: ` +
      `${first.name} has ${inspect(found.a)}, ${second.name} has ${inspect(found.b)}.`,
  );
}

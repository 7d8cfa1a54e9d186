import * as z from 'zod/mini';
import { $constructor } from 'zod/v4/core';
import { SHOWN_ISSUES } from './schema.js';

/** zod's array collects an issue for every bad item, and a million of those fill the heap. */
const List = /* @__PURE__ */ $constructor<z.ZodMiniArray>('List', (list, def) => {
  const base: $constructor<z.ZodMiniArray> = z.ZodMiniArray;
  base.init(list, def);
  const parseOther = list._zod.parse;
  list._zod.parse = (payload, context) => {
    const given: unknown = payload.value;
    if (!Array.isArray(given)) return parseOther(payload, context);
    const items: unknown[] = [];
    payload.value = items;
    for (let index = 0; index < given.length && !payload.aborted; index++) {
      const input = { value: given[index], issues: [] };
      const { value, issues } = def.element._zod.run(input, context) as z.core.ParsePayload;
      items.push(value);
      for (const issue of issues)
        payload.issues.push({ ...issue, path: [index, ...(issue.path ?? [])] });
      if (payload.issues.length >= SHOWN_ISSUES) payload.aborted = true;
    }
    return payload;
  };
});

/** Like `z.array`, but it stops once it has found as many faults as a message shows. */
export function list<Item extends z.core.$ZodType>(element: Item): z.ZodMiniArray<Item> {
  return new List({ type: 'array', element }) as z.ZodMiniArray<Item>;
}

/** Reads items up to the first that is plainly bad, and keeps that one for the check to report. */
export function readUntilBad<Item>(
  wire: readonly unknown[],
  read: (item: unknown) => Item,
  isBad: (item: Item) => boolean,
): Item[] {
  const items: Item[] = [];
  for (const given of wire) {
    const item = read(given);
    items.push(item);
    if (isBad(item)) break;
  }
  return items;
}

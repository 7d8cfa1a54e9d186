import type { Sender } from './sender.js';

/** Lists of ids, enum members and the like, where a comma can only be a separator. */
const PLAIN_LISTS = new Set([
  ...['id', 'sorts', 'sort', 'inputUnitsOfMeasure'],
  ...['market', 'scope', 'baType', 'zone', 'unitType', 'generationType'],
]);

/** Lists of free text, where a comma can be part of an item. */
const TEXT_LISTS = new Set(['p', 'operators', 'unit', 'filters']);

/** Splits the values of a parameter, still escaped, into its items. Other parameters stay whole. */
export function splitList(name: string, values: readonly string[], sender: Sender): string[] {
  if (PLAIN_LISTS.has(name)) return values.flatMap((value) => value.split(/,|%2C/i));
  if (!TEXT_LISTS.has(name)) return [...values];
  // Whoever repeats the parameter, or joins with bare commas, escapes only the commas inside items.
  const isJoinedByEscapes =
    values.length === 1 && !values[0]?.includes(',') && mayEscapeSeparators(name, sender);
  const comma = isJoinedByEscapes ? '%2C' : ',';
  // A filter opens with `Name:`, which tells a separator from a comma in a value.
  const separator = name === 'filters' ? `${comma}(?=(?:(?!%2C)[^,])+?(?::|%3A))` : comma;
  return values.flatMap((value) => value.split(new RegExp(separator, 'i')));
}

function mayEscapeSeparators(name: string, sender: Sender): boolean {
  if (sender === 'python') return name !== 'filters';
  return sender === 'matlab' || sender === 'unknown';
}

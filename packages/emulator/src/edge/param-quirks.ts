import { parseRelative } from '@wellhead/markets/internal';
import type { Params } from '@wellhead/protocol';
import type { JsonSchema } from '@wellhead/protocol/internal/server';
import type { Sender } from './caller.js';
import { asLocalTime, asPeriod, spelledAs } from './spelling.js';

/** A route's parameters, by their wire names. */
export type ParamSchemas = Readonly<Record<string, JsonSchema>>;

/** Gives a parameter's value as the protocol spells it, or `''` if it stands for "not given". */
type Repair = (value: string, sender: Sender) => string;

const unlessUndefined: Repair = (value, sender) =>
  value === 'undefined' && sender !== 'wellhead' ? '' : value;

/** Mistakes that an official SDK makes in one parameter. */
const BY_NAME: Readonly<Record<string, Repair>> = {
  aggregationRule: (value) => value.replace(/^AggregationRule\./, ''),
  fillerK: (value) => value.replace(/^Default$/i, 'Null'),
  searchText: unlessUndefined,
  sorts: unlessUndefined,
  filters: unlessUndefined,
  // Python sends OIL as RS, which is no generation type.
  generationType: (value) => (value === 'RS' ? 'OIL' : value),
};

/** The route's parameters in a query string: names and values as the protocol spells them, lists split. */
export function queryParams(search: string, schemas: ParamSchemas, sender: Sender): Params {
  const given = escapedValues(search, Object.keys(schemas));
  return Object.fromEntries(
    [...given].flatMap(([name, escaped]) => {
      const schema = Object.hasOwn(schemas, name) && schemas[name];
      if (!schema) return [];
      const { items, items: item = schema } = schema;
      const values = (items ? splitList(escaped, items, sender) : escaped)
        .map((text) => (meansPlus(text, item, sender) ? text.replaceAll('+', '%2B') : text))
        .map((text) => (BY_NAME[name] ?? String)(unescaped(text), sender))
        .flatMap((text) => spellValue(text, item) || []);
      return values.length > 0 ? [[name, values]] : [];
    }),
  );
}

/** The names in a query string, each once. Those that mean one of `known` are spelled as it is. */
export function paramNames(search: string, known: readonly string[]): string[] {
  return [...escapedValues(search, known).keys()];
}

/** One value of a parameter, as the protocol spells a value of its type. */
export function spellValue(text: string, { type, format, enum: members }: JsonSchema): string {
  if (members) return spelledAs(members.map(String))(text);
  if (type === 'boolean') return spelledAs(['true', 'false'])(text);
  if (format === 'period') return asPeriod(text);
  return format === 'version-time' ? asLocalTime(text) : text;
}

/** Values stay escaped for now, because `,` and `+` can mean other things than `%2C` and `%2B`. */
function escapedValues(search: string, names: readonly string[]): Map<string, string[]> {
  const spell = spelledAs(names);
  const given = new Map<string, string[]>();
  // The JS SDK forgets an ampersand when it lists custom filters, and Matlab misspells filterId.
  const pairs = search.replace(/([?&]page=\d+)(?=pageSize=)/i, '$1&').slice(1);
  for (const pair of pairs.split('&')) {
    const [key = '', ...value] = pair.split('=');
    const name = spell(unescaped(key).replace(/^filderId$/i, 'filterId'));
    const values = given.get(name) ?? [];
    given.set(name, values);
    values.push(value.join('='));
  }
  return given;
}

/** Splits the values of a list, still escaped, into its items. */
function splitList(values: readonly string[], item: JsonSchema, sender: Sender): string[] {
  const { type, format = '' } = item;
  const canHoldComma = type === 'string' && !item.enum && !['sort-key', 'unit'].includes(format);
  if (!canHoldComma) return values.flatMap((value) => value.split(/,|%2C/i));

  const isFilter = format === 'facet-filter';
  const escapesSeparators =
    sender === 'python' ? !isFilter : sender === 'matlab' || sender === 'unknown';
  // A sender that repeats the parameter, or joins with bare commas, escapes only the commas inside items.
  const comma = escapesSeparators && values.length === 1 && !values[0]?.includes(',') ? '%2C' : ',';
  // A filter opens with `Name:`, which tells a separator from a comma in a value.
  const separator = isFilter ? `${comma}(?=(?:(?!%2C)[^,])+?(?::|%3A))` : comma;
  return values.flatMap((value) => value.split(new RegExp(separator, 'i')));
}

/** Whether a `+` is one that the sender forgot to escape, and so not a space. */
function meansPlus(text: string, { type, format }: JsonSchema, sender: Sender): boolean {
  if (format === 'product') return sender === 'js' || parseRelative(text) !== null;
  return format === 'time-zone' || type === 'number';
}

function unescaped(text: string): string {
  if (!/[%+]/.test(text)) return text;
  return new URLSearchParams(`_=${text}`).get('_') ?? '';
}

import type { Params } from '@wellhead/protocol';
import { AggregationRule, Granularity } from '@wellhead/series';

/** Gives a parameter's value as the protocol spells it, or nothing if it stands for "not given". */
type Repair = (value: string) => string | undefined;

const spelledAs =
  (names: readonly string[]) =>
  (value: string): string =>
    names.find((name) => name.toLowerCase() === value.toLowerCase()) ?? value;
const asRule = spelledAs(Object.values(AggregationRule));
const unlessUndefined: Repair = (value) => (value === 'undefined' ? undefined : value);

const REPAIRS = new Map<string, Repair>([
  ['granularity', spelledAs(Object.values(Granularity))],
  ['aggregationrule', (value) => asRule(value.replace(/^AggregationRule\./, ''))],
  ['tz', (value) => value.replaceAll(' ', '+')],
  ['donotloadadditionalinfo', spelledAs(['true', 'false'])],
  ['searchtext', unlessUndefined],
  ['sorts', unlessUndefined],
  ['filters', unlessUndefined],
]);

/** Names in lower case, and values as the protocol spells them. The path beats the query string. */
export function tidyParams(query: URLSearchParams, path: Params): Params {
  const given = new Map<string, string[]>();
  for (const [name, value] of query) {
    if (value === '') continue;
    const values = given.get(name.toLowerCase()) ?? [];
    given.set(name.toLowerCase(), values);
    values.push(value);
  }
  for (const [name, values] of Object.entries(path)) given.set(name.toLowerCase(), [...values]);
  return Object.fromEntries(
    [...given].flatMap(([name, values]) => {
      const repaired = values.flatMap((value) => (REPAIRS.get(name) ?? String)(value) || []);
      return repaired.length > 0 ? [[name, repaired]] : [];
    }),
  );
}

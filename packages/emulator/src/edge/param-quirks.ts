import { AGGREGATION_RULES, type Params } from '@wellhead/protocol';
import { splitList } from './list-quirks.js';
import type { Sender } from './sender.js';
import { asLocalTime, asPeriod, spelledAs } from './spelling.js';

const FILL_VALUES = [
  ...['', 's', 'o', 'c', 'h', 'l', 'vp', 'vg', 'vt'],
  ...['bbp', 'bap', 'bbq', 'baq', 'lp', 'lq'],
].map((field) => `fillerDV${field}`);

const asName = spelledAs([
  ...['id', 'filterId', 'tz', 'tr', 'unitOfMeasure', 'aggregationRule', 'versionLimit', 'ad', 'p'],
  ...['fillerK', 'fillerP', 'fillerC', ...FILL_VALUES],
  ...['provider', 'curveName', 'page', 'pageSize', 'product', 'versionFrom', 'versionTo', 'force'],
  ...['searchText', 'filters', 'sorts', 'doNotLoadAdditionalInfo', 'userDefined'],
  ...['inputUnitsOfMeasure', 'targetUnitOfMeasure'],
  ...['operators', 'unit', 'market', 'scope', 'baType', 'zone', 'unitType', 'generationType'],
  ...['sort', 'operatorFilter', 'unitFilter'],
]);

/** Gives a parameter's value as the protocol spells it, or `''` if it stands for "not given". */
type Repair = (value: string, sender: Sender) => string;

const asRule = spelledAs(AGGREGATION_RULES);
const asBoolean = spelledAs(['true', 'false']);
const asFiller = spelledAs(['Null', 'CustomValue', 'LatestValidValue', 'NoFill']);
const unlessUndefined: Repair = (value, sender) =>
  value === 'undefined' && sender !== 'wellhead' ? '' : value;

const REPAIRS = new Map<string, Repair>([
  ['aggregationRule', (value) => asRule(value.replace(/^AggregationRule\./, ''))],
  ['fillerK', (value) => asFiller(value.replace(/^Default$/i, 'Null'))],
  ['fillerP', asPeriod],
  ['fillerC', asBoolean],
  ['force', asBoolean],
  ['userDefined', asBoolean],
  ['doNotLoadAdditionalInfo', asBoolean],
  ['versionFrom', asLocalTime],
  ['versionTo', asLocalTime],
  ['versionLimit', asLocalTime],
  ['searchText', unlessUndefined],
  ['sorts', unlessUndefined],
  ['filters', unlessUndefined],
  // Python sends OIL as RS, which is no generation type.
  ['generationType', (value) => (value === 'RS' ? 'OIL' : value)],
]);

/** The parameters of a query string: names and values as the protocol spells them, lists split. */
export function tidyParams(search: string, sender: Sender): Params {
  return Object.fromEntries(
    [...escapedValues(search)].flatMap(([name, escaped]) => {
      const repair = REPAIRS.get(name) ?? String;
      const values = splitList(name, escaped, sender)
        .map((item) => (meansPlus(name, item, sender) ? item.replaceAll('+', '%2B') : item))
        .flatMap((item) => repair(unescaped(item), sender) || []);
      return values.length > 0 ? [[name, values]] : [];
    }),
  );
}

/** Values stay escaped for now, because `,` and `+` can mean other things than `%2C` and `%2B`. */
function escapedValues(search: string): Map<string, string[]> {
  const given = new Map<string, string[]>();
  // The JS SDK forgets an ampersand when it lists custom filters, and Matlab misspells filterId.
  const pairs = search.replace(/([?&]page=\d+)(?=pageSize=)/i, '$1&').slice(1);
  for (const pair of pairs.split('&')) {
    const [key = '', ...value] = pair.split('=');
    const name = asName(unescaped(key).replace(/^filderId$/i, 'filterId'));
    const values = given.get(name) ?? [];
    given.set(name, values);
    values.push(value.join('='));
  }
  return given;
}

/** Whether a `+` is one that the sender forgot to escape, and so not a space. */
function meansPlus(name: string, item: string, sender: Sender): boolean {
  if (name === 'product' || name === 'p')
    return sender === 'js' || /^(?:[DWMQY]|GY)\+\d+$/.test(item);
  return name === 'tz' || FILL_VALUES.includes(name);
}

function unescaped(text: string): string {
  return new URLSearchParams(`_=${text}`).get('_') ?? '';
}

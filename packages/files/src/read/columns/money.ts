import type { Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import { unitOfCell } from '../../header.js';
import { isCurrencyCode, isMoney } from '../../header-unit.js';
import { saysAmount, saysExchangeRate, saysLevel, saysPrice } from '../../measure-words.js';
import type { Note } from '../../notes.js';
import type { ReadOptions } from '../../table.js';
import { showAll } from '../../table-error.js';
import { wordsOf } from '../../times/header-words.js';
import type { Remark } from '../remarks.js';
import type { NumberSource } from '../values/read-numbers.js';
import type { UnitFinding } from './column-unit.js';
import type { ValueColumn } from './value-columns.js';

type Rule = NonNullable<ReadOptions['rule']>;

/** Such a name, as in `US dollar (USD)`, only repeats the currency. */
const CURRENCY_NAME =
  /^(?:[a-z.]+[ -]){0,2}(?:dollar|euro|yen|pound|pfund|sterling|franc|franken|kron[ae]|koruna|zloty|forint|leu|lira|yuan|renminbi)s?$/;
/** The largest move from row to row that suits an exchange rate, with and without other signs. */
const LARGEST_MOVE = { supported: 0.15, alone: 0.03 };

/**
 * Finds the columns that are headed by just a currency's code and hold exchange rates. The code is
 * then no unit: the column `USD` may hold dollars per euro.
 */
export function findExchangeRates(
  all: readonly ValueColumn[],
  source: NumberSource,
  remarks: readonly Remark[],
): { rates: ValueColumn[]; notes: Note[] } {
  const rates = all.filter(({ header, name, unit, unitText }) => {
    if (isMoney(unit) && CURRENCY_NAME.test(wordsOf(name))) return true;
    const inRow = unitOfCell(unitText);
    return isCurrencyCode(header.toUpperCase()) && (!inRow || isMoney(inRow));
  });
  const none = { rates: [], notes: [] };
  // Codes that are no unit in a header, such as ALL and TOP, may just be words.
  if (!rates.some(({ unit }) => unit) && rates.length < 3) return none;
  const subject = `The values under ${showAll(rates.map(({ header }) => header))} are`;
  const title = remarks.find(({ text }) => saysExchangeRate(text));
  if (title) return { rates, notes: [{ text: `${subject} exchange rates: ${show(title.text)}.` }] };
  if (remarks.some(({ text }) => saysAmount(text) || saysPrice(text))) return none;

  const numbers = rates.map((column) => source.scan(column).values.filter(Number.isFinite));
  // A list of rates keeps empty columns for currencies that have ended.
  const areAlone = all.every(
    (column) => rates.includes(column) || !source.scan(column).kinds.some(Boolean),
  );
  const reason = whyRates(numbers, areAlone);
  if (!reason) return none;
  const text = `${subject} taken as exchange rates, which average, since ${reason}.`;
  const remedy = 'Set {rule} to SumAndDivide if they are amounts of money.';
  return { rates, notes: [{ text, remedy }] };
}

/** What marks columns of numbers as exchange rates. Beside `kWh`, a column `EUR` is more likely a cost. */
function whyRates(columns: readonly Float64Array[], areAlone: boolean): string | undefined {
  if (!columns.every((values) => values.every((value) => value > 0))) return undefined;
  if (columns.length > 2) return 'the headers are a list of currencies';
  const moves = columns.flatMap((values) =>
    Array.from(values.subarray(1), (value, at) => Math.abs(value / (values[at] as number) - 1)),
  );
  const largest = moves.reduce((most, move) => Math.max(most, move), 0);
  if (!areAlone || largest > LARGEST_MOVE.supported) return undefined;
  const isFine = (value: number): boolean => Math.abs(value * 100 - Math.round(value * 100)) > 1e-4;
  if (columns.some((values) => values.some(isFine)))
    return 'they have more decimals than money has';
  const limit = columns.length > 1 ? LARGEST_MOVE.supported : LARGEST_MOVE.alone;
  return moves.length > 3 && largest > 0 && largest < limit ? 'they hardly move' : undefined;
}

/**
 * Decides whether values in a bare currency add up, as costs do, or average, as prices do. `texts`
 * are what may tell, nearest first: the header, the row's other cells, and the titles.
 */
export function ruleOfMoney(
  { unit, isInferred }: UnitFinding,
  header: string,
  texts: readonly string[],
): { rule?: Rule; notes: Note[] } {
  if (!isMoney(unit)) return { notes: [] };
  const subject = describe(header, unit);
  // Away from the header, words such as `last` and `high` are too common to mean a price.
  const isLevel = (text: string): boolean =>
    text === header ? saysLevel(text) : saysPrice(text) || saysExchangeRate(text);
  const telling = [header, ...texts].find((text) => isLevel(text) || saysAmount(text));
  if (telling !== undefined && isLevel(telling) !== saysAmount(telling)) {
    const cited = telling === header ? 'its header' : show(telling);
    return isLevel(telling)
      ? {
          rule: 'AverageAndReplicate',
          notes: [{ text: `${subject} averages, since ${cited} names a price or a rate.` }],
        }
      : {
          rule: 'SumAndDivide',
          notes: [{ text: `${subject} adds up, since ${cited} names an amount.` }],
        };
  }
  // A column with no unit of its own averages, and a currency from elsewhere does not change that.
  const [rule, other]: [Rule, Rule] = isInferred
    ? ['AverageAndReplicate', 'SumAndDivide']
    : ['SumAndDivide', 'AverageAndReplicate'];
  const text = `${subject} may be a price or an amount, and is ${isInferred ? 'averaged' : 'summed'} over longer periods.`;
  const remedy = `Set {rule} to ${other} if it is ${isInferred ? 'an amount' : 'a price or a rate'}, or to ${rule} to confirm.`;
  return { rule, notes: [{ text, remedy }] };
}

function describe(header: string, unit: Unit): string {
  return `Column ${show(header)}, in ${unit},`;
}

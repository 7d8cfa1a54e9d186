import type { ReadOptions } from '@wellhead/files';
import type { ImportOption } from '@wellhead/files/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseCount, parseText, repeatable } from '../arguments.js';

const SEPARATORS = new Map([
  ['comma', ','],
  ['semicolon', ';'],
  ['tab', '\t'],
  ['\\t', '\t'],
]);

export function separatorOption(description: string): Option {
  return new Option('--separator <character>', description).argParser(
    (text) => SEPARATORS.get(text.toLowerCase()) ?? text,
  );
}

export function decimalMarkOption(description: string): Option {
  return choice('--decimal-mark <mark>', description, ['point', 'comma']);
}

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

function addField(text: string, earlier: object = {}): object {
  const [, field, header] = /^(\w+)=(.+)$/s.exec(text) ?? [];
  if (field) return { ...earlier, [field]: header };
  throw new InvalidArgumentError('Give a field and a header, such as settlement=Px.');
}

/** Each of `readTable`'s options as a flag. */
function createFlags(): Record<keyof ReadOptions, Option> {
  return {
    columns: repeatable('--column <header>', 'column to import (default: all values)'),
    timeZone: new Option('--time-zone <zone>', 'IANA zone of the data, such as Europe/Berlin'),
    unit: new Option('--unit <unit>', 'unit of the values in the file, such as MW'),
    rule: choice('--rule <rule>', 'whether the values add up or average', [
      'SumAndDivide',
      'AverageAndReplicate',
    ]),
    granularity: new Option('--granularity <name>', 'length of one row, such as Hour or PT4H'),
    timeColumn: new Option('--time-column <header>', 'column that holds the times'),
    periodColumn: new Option(
      '--period-column <header>',
      'column with the time of day or period number',
    ),
    dateOrder: choice('--date-order <order>', 'how to read 01/02/03', [
      'day-first',
      'month-first',
      'year-first',
    ]),
    stamp: choice('--stamp <edge>', 'edge of its period that a time names', ['start', 'end']),
    date: new Option('--date <date>', 'day of a file whose rows have no date'),
    dayStartsAt: new Option('--day-starts-at <time>', 'start of the days, such as 06:00 for gas'),
    offGrid: choice('--off-grid <action>', 'what to do with extra rows between the periods', [
      'error',
      'skip',
    ]),
    irregular: new Option('--irregular', 'store each row as a record at its own time, on no grid'),
    periodNumbering: choice(
      '--period-numbering <style>',
      'how periods count when the clocks change',
      ['elapsed', 'clock'],
    ),
    keyColumns: repeatable(
      '--key-column <header>',
      'column that tells series apart, or "" for none',
    ),
    decimalMark: decimalMarkOption('1.5 or 1,5'),
    missing: repeatable('--missing <text>', 'a further mark for a missing value'),
    headerUnits: choice('--header-units <use>', 'whether the file gives units', ['read', 'ignore']),
    duplicates: choice('--duplicates <row>', 'row to keep if a time has two values', [
      'error',
      'first',
      'last',
    ]),
    encoding: choice('--encoding <name>', 'encoding of a CSV file', [
      'utf-8',
      'utf-16le',
      'utf-16be',
      'windows-1252',
    ]),
    separator: separatorOption('between cells: one character, or comma, semicolon or tab'),
    sheet: new Option('--sheet <name>', 'sheet of a workbook').argParser(parseText),
    headerLine: new Option('--header-line <line>', 'line of the header, from 1').argParser(
      parseCount,
    ),
    type: choice('--type <type>', 'import quotes of contracts as one curve', [
      'assessment',
      'bidask',
    ]),
    productColumn: new Option('--product-column <header>', 'column that holds the contracts'),
    fields: new Option(
      '--field <field=header>',
      'column of a price or volume, such as settlement=Px; repeatable',
    ).argParser(addField),
    otherProducts: choice('--other-products <use>', 'contracts that are no known product', [
      'error',
      'skip',
      'keep',
    ]),
    versionColumn: new Option(
      '--version-column <header>',
      "column with each forecast's time of issue",
    ),
    skipLines: repeatable('--skip-line <line>', 'line to leave out', parseCount),
  };
}

export function withReadFlags(command: Command): Command {
  for (const option of Object.values(createFlags())) command.addOption(option);
  return command;
}

export function flagOf(option: ImportOption): string {
  if (option === 'name' || option === 'version') return `--${option}`;
  return createFlags()[option]?.long ?? option;
}

/** The options that parsed flags stand for. `readTable` checks their values. */
export function toReadOptions(flags: object): ReadOptions {
  const given = new Map(Object.entries(flags));
  const options: ReadOptions = Object.fromEntries(
    Object.entries(createFlags()).map(([name, flag]) => [name, given.get(flag.attributeName())]),
  );
  return { ...options, keyColumns: options.keyColumns?.filter((header) => header !== '') };
}

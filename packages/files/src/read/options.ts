import { Granularity } from '@wellhead/series';
import type { ReadOptions } from '../table.js';
import { invalidArgument } from '../table-error.js';

type Check = readonly [isValid: (value: unknown) => boolean, remedy: string];

const isText = (value: unknown): boolean => typeof value === 'string';

function oneOf(choices: readonly unknown[]): Check {
  return [(value) => choices.includes(value), `Choose one of ${choices.join(', ')}.`];
}

/** The zone and the unit are checked by the packages that own them. */
const CHECKS: Record<keyof ReadOptions, Check | null> = {
  timeZone: null,
  unit: null,
  granularity: oneOf(Object.values(Granularity)),
  decimalMark: oneOf(['point', 'comma']),
  timeColumn: [isText, 'Give a header.'],
  columns: [
    (value) => Array.isArray(value) && value.length > 0 && value.every(isText),
    'Give a list of one or more headers.',
  ],
};

/** Repeats the compiler's checks, since a misspelt option would have the file misread. */
export function checkOptions(options: ReadOptions): void {
  if (typeof options !== 'object' || options === null)
    throw invalidArgument('The second argument', options, 'Give an object of options.');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHECKS, name))
      throw invalidArgument('One option', name, `Use only ${Object.keys(CHECKS).join(', ')}.`);
    const check = CHECKS[name as keyof ReadOptions];
    if (check && value !== undefined && !check[0](value))
      throw invalidArgument(`The ${name} option`, value, check[1]);
  }
}

import type { DecimalMark } from '../table.js';
import { invalidArgument } from '../table-error.js';

/** Options of `writeCsv`. */
export interface WriteOptions {
  /** The character between cells. By default a comma, or a semicolon with a decimal comma. */
  readonly separator?: ',' | ';' | '\t';
  /** Whether one and a half is written `1.5`, the default, or `1,5`. */
  readonly decimalMark?: DecimalMark;
}

export function chooseDialect(options: WriteOptions): Required<WriteOptions> {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw invalidArgument('The second argument', options, 'Give an object of options.');
  const {
    decimalMark = 'point',
    separator = decimalMark === 'comma' ? ';' : ',',
    ...others
  } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    throw invalidArgument('An option', unknown, 'Give only separator and decimalMark.');
  if (!['point', 'comma'].includes(decimalMark))
    throw invalidArgument('decimalMark', decimalMark, 'Give "point" or "comma".');
  if (![',', ';', '\t'].includes(separator))
    throw invalidArgument('separator', separator, 'Give a comma, a semicolon or a tab.');
  return { separator, decimalMark };
}

import { firstNameOf, seriesNameOf } from '../series-name.js';
import type { TableColumn } from '../table.js';
import { ImportError } from './import-error.js';
import type { ImportRequest } from './request.js';
import type { Curve } from './target.js';

type Named = Pick<TableColumn, 'name' | 'header' | 'key'>;

/**
 * Pairs each column with its curve's name. In a long file, the name `load` gives `DE load`. The
 * versions of a forecast share a curve.
 */
export function nameCurves<Column extends Named>(
  columns: readonly Column[],
  { file, name, spell }: ImportRequest,
): [name: string, column: Column][] {
  const headers = new Set(columns.map(({ header }) => JSON.stringify(header)));
  if (name !== undefined && headers.size > 1) {
    throw new ImportError(
      `${spell('name')} names one curve, but ${file} has the columns ${[...headers].join(', ')}. ` +
        `Choose one with ${spell('columns')}, or leave out ${spell('name')}.`,
    );
  }
  const isAlone = columns.every((column) => column.name === columns[0]?.name);
  const nameOf = (column: Named): string => {
    if (name === undefined) return asOneLine(column.name);
    return isAlone ? name : asOneLine([...column.key, name].join(' '));
  };

  const named = new Map<string, Named>();
  for (const column of columns) {
    const curveName = nameOf(column);
    const namesake = named.get(curveName);
    if (namesake && namesake.name !== column.name) {
      throw new ImportError(
        `The columns ${describeColumn(namesake)} and ${describeColumn(column)} would both go into ` +
          `the curve ${JSON.stringify(curveName)}. Import them one at a time, with ${spell('columns')} and ${spell('name')}.`,
      );
    }
    named.set(curveName, column);
  }
  return columns.map((column) => [nameOf(column), column]);
}

/** The name that the first release gave a column's curve, if it differs: `Emissions [tCO2]`. */
export function formerNameOf({ name, header, key }: Named): string | undefined {
  const nameWith = (own: string): string => [...key, own].filter(Boolean).join(' ');
  const former = nameWith(firstNameOf(header));
  return name !== former && name === nameWith(seriesNameOf(header)) ? asOneLine(former) : undefined;
}

export function describeColumn({ header, key }: Named): string {
  const quoted = JSON.stringify(header);
  return key.length === 0 ? quoted : `${quoted} for ${JSON.stringify(key.join(' '))}`;
}

/** A header may hold line breaks and no-break spaces, which a curve's name may not. */
export function asOneLine(text: string): string {
  return text.replace(/\s*[^\S ]\s*/g, ' ').trim();
}

export function labelOf(curve: Pick<Curve, 'providerName' | 'marketDataName'>): string {
  return `${curve.providerName}/${curve.marketDataName}`;
}

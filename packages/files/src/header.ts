import { type Unit, UnitError, unit } from '@wellhead/units';

/** What a header says about its column. */
export interface Heading {
  readonly name: string;
  readonly unit: Unit | null;
}

const BRACKETS = /^(.*\S)\s?\[([^[\]]*)\]$/s;
// A spreadsheet runs text that starts so as a formula, unless an apostrophe comes first.
// Text that already has such apostrophes gets one more, so that reading can always take one off.
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

/** `load [MW]`. Empty brackets keep a name's own from being read as its unit. */
export function formatHeader({ name, unit }: Heading): string {
  const needsBrackets = unit !== null || BRACKETS.test(name) || name.endsWith(COVERAGE);
  return asText(needsBrackets ? `${name} [${unit?.toJSON() ?? ''}]` : name);
}

export function parseHeader(header: string): Heading {
  const text = header.startsWith("'") && FORMULA.test(header) ? header.slice(1) : header;
  const [, name, unitText] = BRACKETS.exec(text) ?? [];
  if (name === undefined) return { name: text, unit: null };
  try {
    return { name, unit: unitText ? unit(unitText) : null };
  } catch (error) {
    if (error instanceof UnitError) return { name: text, unit: null };
    throw error;
  }
}

const COVERAGE = ' (coverage)';

/** The header of the column that says how much of each period the named series covers. */
export function coverageHeader(name: string): string {
  return asText(name + COVERAGE);
}

function asText(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

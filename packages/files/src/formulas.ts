// Text that already starts with apostrophes matches too, so that reading can always remove one.
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

/** Puts an apostrophe before text such as `=A1`, which a spreadsheet would run as a formula. */
export function escapeFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unescapeFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

import Papa from 'papaparse';

/**
 * Joins cells into a line of CSV. Text with any usual separator is quoted: a spreadsheet may split
 * at another one than ours, and a cell could then start with a formula.
 */
export function csvLine(cells: readonly (string | number | null)[], separator = ','): string {
  return Papa.unparse([cells], { quotes: (cell) => /[,;\t]/.test(cell), delimiter: separator });
}

// What Wellhead's own packages share. Not public API.
export { escapeFormula } from './formulas.js';
export { csvLine } from './write/csv-line.js';

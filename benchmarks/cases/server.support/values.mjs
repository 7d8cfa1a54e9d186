export const ZONE = 'Europe/Rome';
export const START = Date.parse('2015-01-01T00:00:00+01:00');
export const STEP_MS = 15 * 60_000;
export const TEN_YEARS = 3653;

/** The date that many days after the start. */
export const dateAfter = (days) => new Date(Date.UTC(2015, 0, 1 + days)).toISOString().slice(0, 10);

/** The same readings on every call, with two decimals. One in a hundred is missing. */
export function valuesOf(curve, length) {
  const values = new Float64Array(length);
  let state = curve + 1;
  for (let index = 0; index < length; index++) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    values[index] = (state >>> 8) % 100 === 0 ? NaN : (state >>> 16) / 100;
  }
  return values;
}

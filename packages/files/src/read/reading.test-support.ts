import { readTable } from '../index.js';

export const read = (content, options = {}) =>
  readTable(content, { timeZone: 'Europe/Berlin', ...options });

/** Each series' values by its name. */
export async function valuesOf(content, options = {}) {
  const { columns } = await read(content, options);
  return Object.fromEntries(columns.map(({ name, series }) => [name, [...series.values]]));
}

/** A header, then the rows an hour apart. */
export const hourly = (header, rows, separator = ';') =>
  [
    `time${separator}${header}`,
    ...rows.map((row, hour) => `2024-01-01 0${hour}:00${separator}${row}`),
  ].join('\n');

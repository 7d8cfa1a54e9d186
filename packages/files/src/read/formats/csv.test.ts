import { describe, expect, it } from 'vitest';
import { hourly, read, valuesOf } from '../reading.test-support.js';

const TEXT = hourly('Süd [€/MWh]', ['1,5', '2']);
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('CSV', () => {
  it.each([
    ['utf-8', Buffer.from(TEXT)],
    ['utf-8', Buffer.from(`\uFEFF${TEXT}`)],
    ['utf-16le', utf16(`\uFEFF${TEXT}`)],
    ['utf-16le', utf16(TEXT)],
    ['utf-16be', utf16(`\uFEFF${TEXT}`).swap16()],
    ['utf-16be', utf16(TEXT).swap16()],
    ['windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
  ])('detects %s (%#)', async (encoding, bytes) => {
    expect(await read(bytes)).toMatchObject({ encoding, columns: [{ header: 'Süd [€/MWh]' }] });
  });

  it.each([
    ['tabs', TEXT.replaceAll(';', '\t')],
    ['bars', TEXT.replaceAll(';', '|')],
    ['a sep line', `sep=~\n${TEXT.replaceAll(';', '~')}`],
    ['carriage returns', TEXT.replaceAll('\n', '\r')],
    ['trailing separators', `${TEXT.replaceAll('\n', ';\n')};`],
    ['a comma in the title and every row', `a, b\nc, d\n${hourly('Süd', ['1,5', '2,0'])}`],
    ['a title full of commas', `a, b, c, d\ne, f, g\nh, i\nj, k\n${TEXT}`],
  ])('reads %s', async (_, text) => {
    expect(await valuesOf(text)).toEqual({ Süd: [1.5, 2] });
  });

  it('counts the sep line and line breaks within quotes', async () => {
    const text = `sep=;\n${hourly('"a\nb"', [1, 'x'])}`;
    await expect(read(text)).rejects.toMatchObject({ code: 'INVALID_NUMBER', line: 5 });
  });

  it('refuses more than 1 GB', async () => {
    await expect(read(new ArrayBuffer(2 ** 30 + 1))).rejects.toMatchObject({ code: 'TOO_LARGE' });
  });
});

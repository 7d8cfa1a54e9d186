import { randomBytes } from 'node:crypto';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { read, valuesOf } from '../reading.test-support.js';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const date = (serial) => ({ attributes: 's="1"', value: serial });
const iso = (value) => ({ attributes: 't="d"', value });

function cellXml(cell, address) {
  const plain = { attributes: typeof cell === 'string' ? 't="str"' : '', value: cell };
  const { attributes, value, at = address } = typeof cell === 'object' ? cell : plain;
  return `<c r="${at}" ${attributes}><v>${value}</v></c>`;
}

function workbook(sheets) {
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, 'ABCD'[at] + (row + 1))).join('')}</row>`;
  const parts = [
    [
      'xl/workbook.xml',
      `<workbook xmlns:r="${RELATION}"><sheets>${each((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`)}</sheets></workbook>`,
    ],
    [
      'xl/_rels/workbook.xml.rels',
      `<Relationships><Relationship Id="s" Type="${RELATION}/styles" Target="styles.xml"/>${each((_, at) => `<Relationship Id="r${at}" Type="${RELATION}/worksheet" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
    ],
    [
      'xl/styles.xml',
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ],
    ...names.map((name, at) => [
      `xl/worksheets/sheet${at}.xml`,
      `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)])));
}

const LOAD = [['Load'], [], ['time', 'a'], [date(45292), 1.234], [date(45292.0416666666), 2.345]];

describe('xlsx', () => {
  it.each([
    ['date cells', LOAD],
    [
      'ISO date cells',
      [
        ['time', 'a'],
        [iso('2024-01-01T00:00:00'), 1.234],
        [iso('2024-01-01T01:00:00'), 2.345],
      ],
    ],
    [
      'date and time cells',
      [
        ['date', 'time', 'a'],
        [date(45292), date(0), 1.234],
        [date(45292), date(1 / 24), 2.345],
      ],
    ],
  ])('reads %s as local times, and numbers as they are', async (_, rows) => {
    expect((await read(workbook({ rows }))).columns[0].series.toPoints()).toEqual([
      { time: '2024-01-01T00:00:00+01:00', value: 1.234 },
      { time: '2024-01-01T01:00:00+01:00', value: 2.345 },
    ]);
  });

  it('chooses the one sheet that holds times', async () => {
    const table = await read(workbook({ Notes: [['About'], ['Nothing']], Data: LOAD }));
    expect(table).toMatchObject({ format: 'xlsx', sheet: 'Data', headerLine: 3 });
  });

  it('asks which of several sheets to read', async () => {
    const bytes = workbook({ One: LOAD, Two: LOAD.with(2, ['time', 'b']) });
    await expect(read(bytes)).rejects.toMatchObject({ code: 'UNKNOWN_SHEET' });
    expect(await valuesOf(bytes, { sheet: 'two' })).toEqual({ b: [1.234, 2.345] });
  });

  it('refuses a cut workbook', async () => {
    await expect(read(workbook({ LOAD }).slice(0, 300))).rejects.toMatchObject({
      code: 'UNREADABLE_FILE',
    });
  });

  it('refuses by its directory a workbook that unpacks to over 200 MB', async () => {
    const bytes = Buffer.from(zipSync({ 'sheet.xml': randomBytes(300_000) }));
    bytes.writeUInt32LE(201 * 2 ** 20, bytes.lastIndexOf('PK\x01\x02') + 24);
    await expect(read(bytes)).rejects.toMatchObject({ code: 'TOO_LARGE' });
  });

  it('refuses a sheet whose last cell is too far out', async () => {
    const far = [[{ attributes: '', value: 1, at: 'XFD1048576' }]];
    await expect(read(workbook({ far }))).rejects.toMatchObject({ code: 'TOO_LARGE' });
  });
});

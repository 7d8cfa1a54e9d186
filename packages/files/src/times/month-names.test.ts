import { describe, expect, it } from 'vitest';
import { read } from '../read/reading.test-support.js';

const startOf = async (text, options) =>
  (await read(text, options)).columns[0].series.start.slice(0, 16);

describe('dates in other languages', () => {
  it.each([
    ['15. tammikuuta 2024', '2024-01-15'],
    ['15. marraskuuta 2024', '2024-11-15'],
    ['15. června 2024', '2024-06-15'],
    ['15. července 2024', '2024-07-15'],
    ['15 Ocak 2024', '2024-01-15'],
    ['15 S\u0327ubat 2024', '2024-02-15'],
    ['15 KASIM 2024', '2024-11-15'],
    ['15 Ara 2024', '2024-12-15'],
    ['15 iunie 2024', '2024-06-15'],
    ['15 Ιανουαρίου 2024', '2024-01-15'],
    ['15 listopada 2024', '2024-11-15'],
    ['2024. március 15.', '2024-03-15'],
    ['2024. gada 15. aprīlis', '2024-04-15'],
    ['2024 m. sausio 15 d.', '2024-01-15'],
    ['2024年1月15日', '2024-01-15'],
  ])('are read from a title or a cell: %s', async (date, day) => {
    expect(await startOf(`${date}\nHour;a\n1;5\n2;6`)).toBe(`${day}T00:00`);
    expect(await startOf(`t;a\n${date} 08:00;5\n${date} 09:00;6`)).toBe(`${day}T08:00`);
  });

  it.each([
    '2024. 01. 15. #:00',
    '2024.01.15. #:00',
    '15.01.2024. #:00',
    '15.1.2024 klo #.00',
    '15.01.2024 kl. #:00',
  ])('may be written %s', async (form) => {
    const rows = ['08', '09'].map((hour) => `${form.replace('#', hour)};5`);
    expect(await startOf(`t;a\n${rows.join('\n')}`)).toBe('2024-01-15T08:00');
  });

  it.each([
    'Dönem;a\nOcak 2024;1\nŞubat 2024;2',
    'Vuosi;Kuukausi;a\n2024;tammikuu;1\n2024;helmikuu;2',
    'Rok;Měsíc;a\n2024;1;1\n2024;2;2',
  ])('name months in %j', async (text) => {
    const [{ series }] = (await read(text)).columns;
    expect([series.granularity, series.start.slice(0, 7), series.length]).toEqual([
      'Month',
      '2024-01',
      2,
    ]);
  });

  it.each(['Od;Do', 'Dalle;Alle', 'Alkaa;Päättyy', 'Nuo;Iki'])(
    'are intervals under %s',
    async (headers) => {
      expect(await startOf(`${headers};a\n15.01.2024 08:00;15.01.2024 09:00;5`)).toBe(
        '2024-01-15T08:00',
      );
    },
  );

  it('do not take the Croatian October for November', async () => {
    await expect(read('Cijene za 15. listopada 2024.\nHour;a\n1;5\n2;6')).rejects.toThrow(
      'date option',
    );
  });

  it('that are unknown are refused, and not taken for the header', async () => {
    const text = 'Mjesec;a\nkolovoz 2024;1,5\nrujan 2024;2,5\nlistopad 2024;3,5';
    await expect(read(text)).rejects.toMatchObject({ code: 'INVALID_TIME', line: 2 });
  });

  it('do not take the coal hub ARA for the Turkish December', async () => {
    const { quotes } = await read('Date,Contract,Price\n2026-01-15,ARA Feb-26,101', {
      type: 'assessment',
    });
    expect(quotes[0].products).toEqual(['Feb-26']);
  });
});

// Writes files as other programs do. It shares no code with the package: its clocks come from Intl.
import fc from 'fast-check';

const MINUTE = 60_000;
const STEPS = { FifteenMinute: 15, ThirtyMinute: 30, Hour: 60 } as const;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** Local midnights, mostly of the day before a clock change. Each sample has a day past the 12th. */
const MIDNIGHTS = [
  ['Europe/Berlin', '2024-03-30T00:00+01:00'],
  ['Europe/Berlin', '2024-10-26T00:00+02:00'],
  ['Europe/London', '2023-03-25T00:00Z'],
  ['Europe/London', '2023-10-28T00:00+01:00'],
  ['America/Chicago', '2022-03-12T00:00-06:00'],
  ['America/Chicago', '2005-10-29T00:00-05:00'],
  ['Asia/Kolkata', '2023-12-31T00:00+05:30'],
] as const;

interface Sample {
  readonly timeZone: string;
  readonly granularity: keyof typeof STEPS;
  readonly unit: string;
  readonly starts: readonly number[];
  readonly areas: readonly (readonly (number | null)[])[];
}

export const samples: fc.Arbitrary<Sample> = fc
  .tuple(
    fc.constantFrom(...MIDNIGHTS),
    fc.constantFrom('FifteenMinute', 'ThirtyMinute', 'Hour'),
    fc.constantFrom('MW', 'kWh', 'EUR/MWh'),
    // Past the end of a clock-change day, since half of one does not show how its periods are numbered.
    fc.integer({ min: 49, max: 60 }),
    fc.array(
      fc.array(fc.option(fc.integer({ min: -999_999_999, max: 999_999_999 })), { minLength: 3 }),
      { minLength: 1, maxLength: 2 },
    ),
  )
  .map(([[timeZone, midnight], granularity, unit, hours, cents]) => {
    const step = STEPS[granularity];
    const length = (hours * 60) / step;
    const starts = Array.from(
      { length },
      (_, index) => Date.parse(midnight) + index * step * MINUTE,
    );
    const areas = cents.map((cycle) =>
      starts.map((_, index) => {
        const value = index === 0 ? 125 : cycle[index % cycle.length];
        return typeof value === 'number' ? value / 100 : null;
      }),
    );
    return { timeZone, granularity, unit, starts, areas };
  });

const two = (number: number): string => String(number).padStart(2, '0');

const DATES = {
  iso: (y, m, d) => `${y}-${two(m)}-${two(d)}`,
  dotted: (y, m, d) => `${two(d)}.${two(m)}.${y}`,
  british: (y, m, d) => `${two(d)}/${two(m)}/${y}`,
  american: (y, m, d) => `${m}/${d}/${y}`,
  named: (y, m, d) => `${two(d)}-${MONTHS[m - 1]}-${two(y % 100)}`,
} satisfies Record<string, (y: number, m: number, d: number) => string>;

const CLOCKS = {
  minutes: (h, m) => `${two(h)}:${two(m)}`,
  seconds: (h, m) => `${h}:${two(m)}:00`,
  twelve: (h, m) => `${h % 12 || 12}:${two(m)} ${h < 12 ? 'AM' : 'PM'}`,
} satisfies Record<string, (h: number, m: number) => string>;

/** One period, and ways to write it. */
interface Period {
  readonly instant: number;
  readonly withOffset: string;
  readonly date: string;
  readonly clock: string;
  readonly end: string;
  /** The clock reading at the start plus one step, up to 24:00. */
  readonly ending: string;
  readonly number: number;
}

const TIMES = {
  offset: (p) => ({ time: p.withOffset }),
  utc: (p) => ({ 'Time (UTC)': new Date(p.instant).toISOString().slice(0, 16) }),
  epoch: (p) => ({ timestamp: String(p.instant / 1000) }),
  local: (p) => ({ Time: `${p.date} ${p.clock}` }),
  split: (p) => ({ Date: p.date, Time: p.clock }),
  interval: (p) => ({ MTU: `${p.date} ${p.clock} - ${p.end}` }),
  pair: (p) => ({ From: `${p.date} ${p.clock}`, To: p.end }),
  ending: (p) => ({ 'Period Ending': `${p.date} ${p.ending}` }),
  numbered: (p) => ({ DATE: p.date, PERIOD: String(p.number) }),
} satisfies Record<string, (period: Period) => Record<string, string>>;

const keyOf = <Table extends object>(table: Table): fc.Arbitrary<keyof Table> =>
  fc.constantFrom(...(Object.keys(table) as (keyof Table)[]));

export const dialects = fc.record({
  times: keyOf(TIMES),
  date: keyOf(DATES),
  clock: keyOf(CLOCKS),
  marks: fc.constantFrom(
    ['.', ''],
    ['.', ','],
    ['.', "'"],
    [',', ''],
    [',', '.'],
    [',', ' '],
    [',', '\u00a0'],
  ),
  minus: fc.constantFrom('-', '−'),
  missing: fc.constantFrom('', '-', 'n/e', 'N/A', 'NaN'),
  unitIn: fc.constantFrom('brackets', 'parentheses', 'row'),
  separator: fc.constantFrom(',', ';', '\t', '|'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf-8', 'utf-8 with BOM', 'utf-16le', 'windows-1252'),
  preamble: fc.constantFrom('none', 'sep', 'title', 'comment'),
  isLong: fc.boolean(),
  quotesAll: fc.boolean(),
  newestFirst: fc.boolean(),
  hasTrailingSeparator: fc.boolean(),
  hasTotal: fc.boolean(),
});

type Dialect = typeof dialects extends fc.Arbitrary<infer Value> ? Value : never;

export function writeSample(sample: Sample, dialect: Dialect): { text: string; bytes: Uint8Array } {
  const { separator, isLong, unitIn, encoding } = dialect;
  const times = periodsOf(sample, dialect).map((period) => TIMES[dialect.times](period));
  const timeHeaders = Object.keys(times[0] ?? {});
  const front = [...timeHeaders, ...(isLong ? ['Area'] : [])];
  const names = isLong ? ['Größe'] : sample.areas.map((_, area) => `Größe ${'AB'[area]}`);
  const unit = sample.unit.replace('EUR', '€');
  const suffix = { brackets: ` [${unit}]`, parentheses: ` (${unit})`, row: '' }[unitIn];

  const data = times.flatMap((time, index) => {
    const cells = sample.areas.map((values) => writeNumber(values[index] ?? null, dialect));
    const stamp = Object.values(time);
    return isLong
      ? cells.map((cell, area) => [...stamp, area ? 'FR' : 'DE', cell])
      : [[...stamp, ...cells]];
  });
  const rows = [
    [...front, ...names.map((name) => name + suffix)],
    ...(unitIn === 'row' ? [[...front.map(() => ''), ...names.map(() => unit)]] : []),
    ...(dialect.newestFirst ? data.reverse() : data),
    ...(dialect.hasTotal
      ? [[...front.map((_, index) => (index ? '' : 'Total')), ...names.map(() => '7')]]
      : []),
  ];
  const enclose = (cell: string): string =>
    dialect.quotesAll || cell.includes(separator) ? `"${cell}"` : cell;
  const text = [
    ...{
      none: [],
      sep: [`sep=${separator}`],
      title: ['Grid report, final', ''],
      comment: ['# provisional; v2'],
    }[dialect.preamble],
    ...rows.map(
      (cells) =>
        cells.map(enclose).join(separator) + (dialect.hasTrailingSeparator ? separator : ''),
    ),
    '',
  ].join(dialect.lineEnd);
  return { text, bytes: encode(text, encoding) };
}

function writeNumber(value: number | null, { marks, minus, missing }: Dialect): string {
  if (value === null) return missing;
  const [whole = '', cents] = Math.abs(value).toFixed(2).split('.');
  return `${value < 0 ? minus : ''}${whole.replace(/\B(?=(\d{3})+$)/g, marks[1])}${marks[0]}${cents}`;
}

function encode(text: string, encoding: Dialect['encoding']): Uint8Array {
  const codes = (some: string): number[] =>
    Array.from(some, (character) => character.charCodeAt(0));
  if (encoding === 'windows-1252')
    return Uint8Array.from(codes(text.replaceAll('€', '\x80').replaceAll('−', '-')));
  if (encoding === 'utf-16le')
    return Uint8Array.from(codes(`\ufeff${text}`).flatMap((code) => [code & 255, code >> 8]));
  return new TextEncoder().encode(encoding === 'utf-8' ? text : `\ufeff${text}`);
}

function periodsOf({ starts, timeZone, granularity }: Sample, dialect: Dialect): Period[] {
  const step = STEPS[granularity];
  const format = new Intl.DateTimeFormat('sv-SE', {
    timeZone,
    dateStyle: 'short',
    timeStyle: 'short',
  });
  const read = (
    instant: number,
  ): { wall: string; date: string; clock: string; minutes: number } => {
    const wall = format.format(instant).replace(' ', 'T');
    const [y = 0, m = 0, d = 0, hour = 0, minute = 0] = wall.split(/\D/).map(Number);
    const clock = CLOCKS[dialect.clock](hour, minute);
    return { wall, date: DATES[dialect.date](y, m, d), clock, minutes: hour * 60 + minute };
  };
  const asClock = (minutes: number): string =>
    CLOCKS.minutes(Math.floor(minutes / 60), minutes % 60);
  const counts = new Map<string, number>();
  return starts.map((instant) => {
    const { wall, date, clock, minutes } = read(instant);
    const end = read(instant + step * MINUTE);
    const offset = (Date.parse(`${wall}Z`) - instant) / MINUTE;
    const number = (counts.get(date) ?? 0) + 1;
    counts.set(date, number);
    const withOffset = `${wall}${offset < 0 ? '-' : '+'}${asClock(Math.abs(offset))}`;
    return {
      instant,
      withOffset,
      date,
      clock,
      end: `${end.date} ${end.clock}`,
      ending: asClock(minutes + step),
      number,
    };
  });
}

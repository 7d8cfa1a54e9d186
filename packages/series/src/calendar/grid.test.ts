import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { Granularity } from '../index.js';
import { series, timesOf } from '../series.test-support.js';
import { Grid, Zone } from './index.js';

const SECONDS = {
  Second: 1,
  Minute: 60,
  FiveMinute: 300,
  TenMinute: 600,
  FifteenMinute: 900,
  ThirtyMinute: 1800,
  Hour: 3600,
};
const BEGINS_ON = {
  Day: () => true,
  Week: (date) => date.weekday === 1,
  Month: (date) => date.day === 1,
  Quarter: (date) => date.day === 1 && date.month % 3 === 1,
  Year: (date) => date.ordinal === 1,
};

/** Instants at which clocks changed, and two zones where they do not. */
const CHANGES = [
  ['Europe/Berlin', '2024-03-31T01:00Z'],
  ['Europe/Berlin', '2024-10-27T01:00Z'],
  ['Australia/Lord_Howe', '2024-04-06T15:00Z'],
  ['Australia/Lord_Howe', '2024-10-05T15:30Z'],
  ['America/Sao_Paulo', '2018-02-18T02:00Z'],
  ['America/Sao_Paulo', '2018-11-04T03:00Z'],
  ['America/Havana', '2020-03-08T05:00Z'],
  ['America/Havana', '2020-11-01T05:00Z'],
  ['Pacific/Apia', '2011-12-30T10:00Z'],
  ['Asia/Kathmandu', '1985-12-31T18:30Z'],
  ['Asia/Kolkata', '2024-02-29T00:00Z'],
  ['UTC', '1970-01-01T00:00Z'],
];

const iso = (time) => time.toFormat("yyyy-MM-dd'T'HH:mm:ssZZ", { locale: 'en-US' });

/** The first instant of each local date, found by reading luxon's clock and nothing else. */
function dateStarts(zone, around) {
  const at = (instant) => DateTime.fromMillis(instant, { zone });
  const starts = [];
  let time = at(around - 370 * 86_400_000).startOf('day');
  while (starts.length < 750) {
    const { day } = time;
    time = at(time.toMillis() + 22.75 * 3_600_000);
    while (time.day === day) time = at(time.toMillis() + 900_000);
    starts.push(time);
  }
  return starts;
}

it('is compared with luxon at every granularity', () => {
  expect(Object.keys({ ...SECONDS, ...BEGINS_ON })).toEqual(Object.keys(Granularity));
});

describe.each(CHANGES)('the grid of %s around %s', (name, change) => {
  const zone = Zone.of(name);
  const instant = Date.parse(change);

  function expectEdges(granularity, times) {
    const grid = Grid.containing(times[0].toMillis() + 1, { granularity, zone });
    expect(times.map((_, i) => zone.format(grid.edge(i)))).toEqual(times.map(iso));
    expect(times.map((time) => [grid.indexAt(+time - 1), grid.indexAt(+time)])).toEqual(
      times.map((_, i) => [i - 1, i]),
    );
  }

  it.each(Object.entries(SECONDS))('steps by %s in elapsed time', (granularity, seconds) => {
    const near = DateTime.fromMillis(instant - 20 * seconds * 1000, { zone: name });
    const first = near.minus({ seconds: (near.minute * 60 + near.second) % seconds });
    const times = Array.from({ length: 40 }, (_, i) => first.plus({ seconds: i * seconds }));
    expectEdges(granularity, times);
  });

  it('begins days and coarser periods at the first instant of their date', () => {
    const starts = dateStarts(name, instant);
    for (const [granularity, beginsOn] of Object.entries(BEGINS_ON)) {
      expectEdges(granularity, starts.filter(beginsOn));
    }
  });
});

it.each([
  ['Europe/Berlin', '2024-03-31', '00:00', '00:00:00+01:00', 23],
  ['Europe/Berlin', '2024-03-31', '02:30', '03:00:00+02:00', 23.5],
  ['Europe/Berlin', '2024-10-27', '02:30', '02:30:00+02:00', 25],
  ['Europe/Berlin', '2624-03-28', '00:00', '00:00:00+01:00', 23],
  ['Australia/Lord_Howe', '2024-04-07', '00:00', '00:00:00+11:00', 24.5],
  ['America/Sao_Paulo', '2018-11-04', '00:00', '01:00:00-02:00', 23],
  ['America/Havana', '2020-11-01', '00:00', '00:00:00-04:00', 25],
  ['Pacific/Apia', '2011-12-29', '06:00', '06:00:00-10:00', 24],
])(
  'in %s, %s from %s begins at %s and has %d hours',
  (timeZone, start, dayStartsAt, clock, hours) => {
    const day = series({ start, timeZone, dayStartsAt, granularity: 'Day' });
    expect(day.to({ unit: 'MWh' }).toPoints()).toEqual([
      { time: `${start}T${clock}`, value: hours },
    ]);
  },
);

it('keeps hours an hour long across a half-hour change', () => {
  const hours = series({
    start: '2024-10-06T01:00',
    timeZone: 'Australia/Lord_Howe',
    values: [1, 2],
  });
  expect(timesOf(hours.to({ unit: 'kW' }))).toEqual([
    '2024-10-06T01:00:00+10:30',
    '2024-10-06T02:30:00+11:00',
  ]);
});

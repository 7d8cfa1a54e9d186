import { describe, expect, it } from 'vitest';
import { file, read } from './times.test-support.js';

const HOUR = 3_600_000;
/** Three local days around each change, with the instant of the change and the hours ahead of UTC. */
const CHANGES = [
  ['Europe/Berlin', '2024-03-29T23:00Z', 71, '2024-03-31T01:00Z', 1, 2],
  ['Europe/Berlin', '2024-10-25T22:00Z', 73, '2024-10-27T01:00Z', 2, 1],
  ['Europe/London', '2023-03-25T00:00Z', 71, '2023-03-26T01:00Z', 0, 1],
  ['Europe/London', '2023-10-27T23:00Z', 73, '2023-10-29T01:00Z', 1, 0],
  ['America/Chicago', '2021-03-13T06:00Z', 71, '2021-03-14T08:00Z', -6, -5],
  ['America/Chicago', '2006-10-28T05:00Z', 73, '2006-10-29T07:00Z', -5, -6],
] as const;

const two = (number) => String(number).padStart(2, '0');
const iso = (wall) => new Date(wall).toISOString().slice(0, 16);
const hm = (wall) => iso(wall).slice(11);
const date = (pattern) => (wall) =>
  pattern.replace(/Y|y|M|D/g, (part) =>
    iso(wall).slice(...{ Y: [0, 4], y: [2, 4], M: [5, 7], D: [8, 10] }[part]),
  );
const [dmy, mdy] = [date('D.M.Y'), date('M/D/Y')];
const named = (wall, ...names) => names[['03', '04', '10'].indexOf(iso(wall).slice(5, 7))];
const ofDay = (wall) => wall % (24 * HOUR);
const amPm = (wall) =>
  `${Math.floor(ofDay(wall) / HOUR) % 12 || 12}${hm(wall).slice(2)}:00 ${ofDay(wall) < 12 * HOUR ? 'AM' : 'PM'}`;
const closing = (wall) => (ofDay(wall) === 0 ? '24:00' : hm(wall));
const offset = (hours) => `${hours < 0 ? '-' : '+'}${two(Math.abs(hours))}:00`;

/** `at` is the start's instant, `wall` its clock, and `end` the clock at the instant that it ends. */
const FORMS = {
  'ISO with an offset': ['time', (p) => `${iso(p.wall)}:00${offset(p.ahead)}`],
  'ISO with a space and an offset': [
    'time',
    (p) => iso(p.wall).replace('T', ' ') + offset(p.ahead),
  ],
  'local ISO': ['time', (p) => iso(p.wall)],
  'a header that says UTC': ['Time (UTC)', (p) => `${dmy(p.at)} ${hm(p.at)}`],
  'a header with a fixed offset': ['Time (UTC+1)', (p) => iso(p.at + HOUR)],
  'local time beside UTC': ['local|datetime_utc', (p) => `${iso(p.wall)}|${iso(p.at)}`],
  'two-digit years': ['Zeit', (p) => `${date('D/M/y')(p.wall)} ${hm(p.wall)}`],
  'AM and PM': ['time', (p) => `${mdy(p.wall)} ${amPm(p.wall)}`],
  'German months': [
    'Zeit',
    (p) =>
      `${date('D. # Y')(p.wall).replace('#', named(p.wall, 'Mär', 'Apr.', 'Okt'))} ${hm(p.wall)} Uhr`,
  ],
  'French months': [
    'date',
    (p) =>
      `${date('D-#-y')(p.wall).replace('#', named(p.wall, 'mars', 'avr.', 'oct.'))} ${hm(p.wall)}`,
  ],
  'English months': [
    'date',
    (p) => `${named(p.wall, 'March', 'April', 'Oct')} ${date('D, Y')(p.wall)} ${amPm(p.wall)}`,
  ],
  'serial numbers': ['time', (p) => (p.wall / 24 / HOUR + 25569).toFixed(8)],
  'epoch seconds': ['t', (p) => p.at / 1000],
  'epoch milliseconds': ['timestamp', (p) => p.at],
  'a date and a time': ['Date|Time', (p) => `${mdy(p.wall)}|${amPm(p.wall)}`],
  'a date and a day fraction': ['Date|Time', (p) => `${dmy(p.wall)}|${ofDay(p.wall) / 24 / HOUR}`],
  'a date, a start and an end': [
    'Datum|Anfang|Ende',
    (p) => `${dmy(p.wall)}|${hm(p.wall)}|${hm(p.end)}`,
  ],
  'a date and a range': [
    'Date|Hours',
    (p) => `${dmy(p.wall)}|${hm(p.wall)}-${closing(p.wall + p.step)}`,
  ],
  'an interval in one cell': [
    'MTU',
    (p) => `${dmy(p.wall)} ${hm(p.wall)} - ${dmy(p.end)} ${hm(p.end)}`,
  ],
  'an interval with a bare hyphen': ['MTU', (p) => `${dmy(p.wall)} ${hm(p.wall)}-${hm(p.end)}`],
  'an ISO interval': ['MTU', (p) => `${iso(p.at)}Z/${iso(p.at + p.step)}Z`],
  'an interval in two cells': [
    'Datum von|Datum bis',
    (p) => `${dmy(p.wall)} ${hm(p.wall)}|${dmy(p.end)} ${hm(p.end)}`,
  ],
  'ends by the old clock': ['time', (p) => `${mdy(p.wall)} ${closing(p.wall + p.step)}`],
  'ends by the new clock': ['Period End', (p) => iso(p.end)],
  'ends with 00:00 under the old date': [
    'Date|Hour Ending',
    (p) => `${dmy(p.wall)}|${hm(p.wall + p.step)}`,
  ],
  'elapsed numbers': ['Date|Period', (p) => `${dmy(p.wall)}|${p.number}`],
  'clock numbers': ['Date|Period', (p) => `${dmy(p.wall)}|${ofDay(p.wall) / p.step + 1}`],
  'clock numbers from 0': [
    'Date|Period',
    (p) => `${date('YMD')(p.wall)}|${ofDay(p.wall) / p.step}`,
  ],
};

describe.each(Object.entries(FORMS))('%s', (_, [header, write]) => {
  it.each([
    ['Hour', HOUR],
    ['ThirtyMinute', HOUR / 2],
    ['FifteenMinute', HOUR / 4],
  ])('reads rows by the %s across both changes, oldest or newest first', (granularity, step) => {
    for (const [timeZone, from, hours, change, before, after] of CHANGES) {
      const aheadAt = (at) => (at < Date.parse(change) ? before : after);
      const wallAt = (at) => at + aheadAt(at) * HOUR;
      const instants = Array.from(
        { length: (hours * HOUR) / step },
        (_, n) => Date.parse(from) + n * step,
      );
      let number = 0;
      const times = instants.map((at) => {
        number = ofDay(wallAt(at)) === 0 ? 1 : number + 1;
        return write({
          at,
          step,
          number,
          wall: wallAt(at),
          end: wallAt(at + step),
          ahead: aheadAt(at),
        });
      });
      const starts = instants.map(iso);
      expect(read(file(header, times), { timeZone })).toMatchObject({ granularity, starts });
      expect(read(file(header, times.reverse()), { timeZone }).starts).toEqual(starts.reverse());
    }
  });
});

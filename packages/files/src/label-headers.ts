import { wordsOf } from './times/words.js';

/** What a header suggests that a column of whole numbers holds, other than values. */
export type LabelKind =
  | 'id'
  /** An id if it never changes. `meter` may as well head the readings. */
  | 'key'
  /** A row number if it counts up. `NO` may as well be Norway. */
  | 'counter'
  /** Either of the last two. `ID` may as well be the intraday price. */
  | 'key or counter'
  | 'epoch'
  /** A part of the date or time, up to this number. */
  | number;

const KEY =
  /^((bidding|price|market|control|load|settlement) ?)?(area|zone|country|region|node|hub|site|station|plant|meter|location|series|gebiet|land|zahlpunkt|key|mpan)( ?(id|code|name|no|number))?$/;

const KINDS: readonly (readonly [RegExp, LabelKind])[] = [
  [/^(mpan|mprn|ean|gsrn|malo|zip|plz|postcode)$|.[ -](id|code|nr\.?|no\.)$|.nummer$/, 'id'],
  [/^(meter|site|station|plant|node|unit|account|serial) ?(id|code|no|number)$/, 'id'],
  [/^(id|code|nr\.?|number|nummer)$/, 'key or counter'],
  [/^(#|no\.?|index|row|line|unnamed: 0)$|^(row|line) (no|number)$/, 'counter'],
  [KEY, 'key'],
  [/ (no|number)$/, 'key'],
  [/^(timestamp|epoch|unix ?time(stamp)?)$/, 'epoch'],
  [/^(year|jahr)$/, 2199],
  [/^(month|monat)$/, 12],
  [/^(week|woche)$/, 53],
  [/^(day|tag)$/, 31],
  [/^(weekday|day of week|wochentag)$/, 7],
  [/^(hour|stunde)$/, 25],
  [/^minute$/, 59],
];

/** Whether a header names what a long file's series differ in, such as `area` or `meter_id`. */
export function saysKey(header: string): boolean {
  return KEY.test(wordsOf(header));
}

export function labelKindOf(header: string): LabelKind | undefined {
  const words = wordsOf(header);
  return KINDS.find(([pattern]) => pattern.test(words))?.[1];
}

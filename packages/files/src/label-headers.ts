import { wordsOf } from './times/header-words.js';

/** What a column of whole numbers may hold other than values, going by its header alone. */
export type LabelKind =
  | 'id'
  /** An id only if the number never changes, since `meter` may also head meter readings. */
  | 'key'
  /** A row number only if it counts up or down, since `NO` may also head Norway's values. */
  | 'counter'
  /** An id if it never changes or counts, since `ID` may also head the intraday price. */
  | 'key or counter'
  | 'epoch'
  /** A field of the date or time. The number is its highest value: 12 for `month`. */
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

/** Whether a header, such as `area` or `meter_id`, names a key column of a long file. */
export function saysKey(header: string): boolean {
  return KEY.test(wordsOf(header));
}

export function labelKindOf(header: string): LabelKind | undefined {
  const words = wordsOf(header);
  return KINDS.find(([pattern]) => pattern.test(words))?.[1];
}

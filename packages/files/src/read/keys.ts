import { show } from '@wellhead/units/internal';
import { labelKindOf, saysKey } from '../label-headers.js';
import { TableError } from '../table-error.js';
import { type Column, fold } from './column.js';
import { whyNotValues } from './layout.js';
import type { NumberSource } from './numbers.js';
import { cellAt, type Row } from './rows.js';

/** The rows of one key, and their positions among all data rows. */
export interface Group {
  readonly key: readonly string[];
  readonly rows: readonly Row[];
  readonly positions: Int32Array;
}

/** A number for each row, the same for rows that agree in some columns. */
interface Partition {
  readonly ids: Int32Array;
  readonly count: number;
}

const MAY_BE_KEYS: readonly unknown[] = ['id', 'key', 'key or counter', 'counter'];
/** A status column tells a few corrected rows apart too, so a key must do so for many. */
const LEAST_SHARE = 0.15;

/** The columns that tell apart rows of the same time. */
export function findKeys(
  source: NumberSource,
  times: readonly Column[],
  timesRepeat: () => boolean,
): Column[] {
  const { rows } = source;
  const candidates = source.columns.flatMap((column) => {
    const reason = whyNotValues(column, source);
    const holdsNames = reason === 'text' || reason === 'ids';
    const isNamedKey = saysKey(column.header);
    if (!holdsNames && !MAY_BE_KEYS.includes(labelKindOf(column.header))) return [];
    const own = partition(rows, column);
    const isSure = holdsNames && isNamedKey;
    return own.count > 1 && (isSure || own.count < rows.length * 0.7)
      ? [{ column, own, isSure }]
      : [];
  });
  if (candidates.length === 0) return [];

  const keys: Column[] = [];
  let byKey: Partition = { ids: new Int32Array(rows.length), count: 1 };
  const add = ({ column, own }: (typeof candidates)[number]): void => {
    keys.push(column);
    byKey = cross(byKey, own);
  };
  candidates.sort((a, b) => a.own.count - b.own.count);
  for (const candidate of candidates)
    if (candidate.isSure && cross(byKey, candidate.own).count > byKey.count) add(candidate);
  if (keys.length < candidates.length && timesRepeat()) {
    const byTime = times.map((column) => partition(rows, column)).reduce(cross);
    for (;;) {
      const soFar = cross(byTime, byKey);
      const gains = candidates.map(({ own }) => cross(soFar, own).count - soFar.count);
      const most = Math.max(...gains);
      const best = candidates[gains.indexOf(most)];
      if (!best || most < Math.max(2, rows.length * LEAST_SHARE)) break;
      add(best);
    }
  }
  return keys.sort((a, b) => a.index - b.index);
}

/** In the order that the keys first appear. */
export function groupRows(rows: readonly Row[], keys: readonly Column[]): Group[] {
  if (keys.length === 0)
    return [{ key: [], rows, positions: new Int32Array(rows.length).map((_, index) => index) }];
  const { ids, count } = keys.map((column) => partition(rows, column)).reduce(cross);
  const members = Array.from({ length: count }, (): number[] => []);
  for (let index = 0; index < ids.length; index++) members[ids[index] as number]?.push(index);
  return members.map((positions) => {
    const own = positions.map((position) => rows[position] as Row);
    const key = keys.map(({ index }) => cellAt(own[0] as Row, index));
    return { key, rows: own, positions: Int32Array.from(positions) };
  });
}

/** `North` beside `north` is likelier a slip than a second series. */
export function checkSpellings(groups: readonly Group[]): void {
  const seen = new Map<string, Group>();
  for (const group of groups) {
    const plain = JSON.stringify(group.key.map((cell) => fold(cell).replace(/\.$/, '')));
    const twin = seen.get(plain);
    seen.set(plain, group);
    if (!twin) continue;
    throw new TableError('UNKNOWN_LAYOUT', {
      line: group.rows[0]?.line,
      problem: `The key ${show(group.key.join(' '))} is nearly ${show(twin.key.join(' '))} of line ${twin.rows[0]?.line}.`,
      remedy: 'Spell them alike, or set {keyColumns} if they are two series.',
    });
  }
}

/** Spellings that look the same, such as `ü` in one character or two, are one key. */
function partition(rows: readonly Row[], { index }: Column): Partition {
  const cellOf = (position: number): string => cellAt(rows[position] as Row, index);
  const { ids } = numberAlike(rows.length, cellOf);
  const spellings: string[] = [];
  for (let at = 0; at < ids.length; at++) spellings[ids[at] as number] ??= cellOf(at);
  const plain = numberAlike(spellings.length, (id) => (spellings[id] as string).normalize('NFKC'));
  const isMerged = plain.count < spellings.length;
  return { ids: isMerged ? ids.map((id) => plain.ids[id] as number) : ids, count: plain.count };
}

function cross(a: Partition, b: Partition): Partition {
  return numberAlike(
    a.ids.length,
    (position) => (a.ids[position] as number) * b.count + (b.ids[position] as number),
  );
}

function numberAlike(length: number, labelAt: (position: number) => string | number): Partition {
  const seen = new Map<string | number, number>();
  const ids = new Int32Array(length).map((_, position) => {
    const label = labelAt(position);
    return seen.get(label) ?? seen.set(label, seen.size).size - 1;
  });
  return { ids, count: seen.size };
}

import { show } from '@wellhead/units/internal';
import { labelKindOf, saysKey } from '../../label-headers.js';
import { TableError } from '../../table-error.js';
import { type Column, normalizeText } from '../column.js';
import { cellAt, type Row } from '../rows.js';
import type { NumberSource } from '../values/read-numbers.js';
import { whyNotValues } from './value-columns.js';

/** The rows of one key, such as one area, and their indexes among all data rows. */
export interface Group {
  readonly key: readonly string[];
  readonly rows: readonly Row[];
  readonly rowIndexes: Int32Array;
}

/** Sorts rows into `count` groups: rows with the same cells in some columns get the same id. */
interface Partition {
  readonly ids: Int32Array;
  readonly count: number;
}

export type Partitioner = (column: Column) => Partition;

const MAY_BE_KEYS: readonly unknown[] = ['id', 'key', 'key or counter', 'counter'];
/** A key must separate this share of the rows. A status column separates only a few corrections. */
const LEAST_SHARE_SEPARATED = 0.15;

/** Finds a long file's key columns: those, such as `area`, that tell rows of one time apart. */
export function findKeys(
  source: NumberSource,
  times: readonly Column[],
  partitionBy: Partitioner,
  timesRepeat: () => boolean,
): Column[] {
  const { rows } = source;
  const candidates = source.columns.flatMap((column) => {
    const reason = whyNotValues(column, source);
    const holdsNames = reason === 'text' || reason === 'ids';
    const isNamedKey = saysKey(column.header);
    if (!holdsNames && !MAY_BE_KEYS.includes(labelKindOf(column.header))) return [];
    const own = partitionBy(column);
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
    byKey = combine(byKey, own);
  };
  candidates.sort((a, b) => a.own.count - b.own.count);
  for (const candidate of candidates)
    if (candidate.isSure && combine(byKey, candidate.own).count > byKey.count) add(candidate);
  if (keys.length < candidates.length && timesRepeat()) {
    const byTime = times.map(partitionBy).reduce(combine);
    for (;;) {
      const soFar = combine(byTime, byKey);
      const gains = candidates.map(({ own }) => combine(soFar, own).count - soFar.count);
      const most = Math.max(...gains);
      const best = candidates[gains.indexOf(most)];
      if (!best || most < Math.max(2, rows.length * LEAST_SHARE_SEPARATED)) break;
      add(best);
    }
  }
  return keys.sort((a, b) => a.index - b.index);
}

/** Groups the rows by key, in the order that the keys first appear. */
export function groupRows(
  rows: readonly Row[],
  keys: readonly Column[],
  partitionBy: Partitioner,
): Group[] {
  if (keys.length === 0)
    return [{ key: [], rows, rowIndexes: new Int32Array(rows.length).map((_, index) => index) }];
  const { ids, count } = keys.map(partitionBy).reduce(combine);
  const members = Array.from({ length: count }, (): number[] => []);
  for (let index = 0; index < ids.length; index++) members[ids[index] as number]?.push(index);
  return members.map((rowIndexes) => {
    const own = rowIndexes.map((rowIndex) => rows[rowIndex] as Row);
    const key = keys.map(({ index }) => cellAt(own[0] as Row, index));
    return { key, rows: own, rowIndexes: Int32Array.from(rowIndexes) };
  });
}

/** Refuses keys such as `North` and `north`, which are more likely a typo than two series. */
export function checkSpellings(groups: readonly Group[]): void {
  const seen = new Map<string, Group>();
  for (const group of groups) {
    const plain = JSON.stringify(group.key.map((cell) => normalizeText(cell).replace(/\.$/, '')));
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

/** Remembers each column's partition, since both finding the keys and grouping by them need it. */
export function partitionerOf(rows: readonly Row[]): Partitioner {
  const partitions: Partition[] = [];
  return (column) => (partitions[column.index] ??= partition(rows, column));
}

/** Partitions rows by one column. `ü` in one character or in two counts as the same text. */
function partition(rows: readonly Row[], { index }: Column): Partition {
  const cellOf = (rowIndex: number): string => cellAt(rows[rowIndex] as Row, index);
  const { ids } = partitionByLabel(rows.length, cellOf);
  const spellings: string[] = [];
  for (let at = 0; at < ids.length; at++) spellings[ids[at] as number] ??= cellOf(at);
  const plain = partitionByLabel(spellings.length, (id) =>
    (spellings[id] as string).normalize('NFKC'),
  );
  const isMerged = plain.count < spellings.length;
  return { ids: isMerged ? ids.map((id) => plain.ids[id] as number) : ids, count: plain.count };
}

/** The partition by the columns of both `a` and `b`. */
function combine(a: Partition, b: Partition): Partition {
  return partitionByLabel(
    a.ids.length,
    (rowIndex) => (a.ids[rowIndex] as number) * b.count + (b.ids[rowIndex] as number),
  );
}

function partitionByLabel(
  length: number,
  labelAt: (rowIndex: number) => string | number,
): Partition {
  const seen = new Map<string | number, number>();
  const ids = new Int32Array(length).map((_, rowIndex) => {
    const label = labelAt(rowIndex);
    return seen.get(label) ?? seen.set(label, seen.size).size - 1;
  });
  return { ids, count: seen.size };
}

import {
  ASSESSMENT_FIELDS,
  type AuctionBids,
  type AuctionLevel,
  BID_ASK_FIELDS,
  type HistoryEntry,
  type Revision,
  type WithValueId,
} from '@wellhead/protocol';
import { formatDate, formatLocal } from '@wellhead/series/calendar';
import {
  AUCTION_COLUMNS,
  AUCTION_SIDES,
  BLOCK_TYPES,
  hasProducts,
  versionOfLane,
} from '../points/lanes.js';
import { cellOf, type Points } from '../points/points.js';
import { END, isDisplaced, STATUS, STATUSES } from '../points/record-rows.js';
import { type Curve, isSubDaily } from '../registry/curve.js';
import { formatInstant } from '../write/period-starts.js';
import { NO_NOTE } from './notes.js';
import {
  isForecast,
  knownTimeOf,
  type NoteEvent,
  type PointEvent,
  type ValueEvent,
} from './point-log.js';
import { formatValueId } from './value-id.js';

/** A value with its note, and for a history also the event that the row is about. */
export interface Finding {
  readonly value: ValueEvent;
  readonly note: NoteEvent | undefined;
  readonly event?: PointEvent;
}

export function toRow(curve: Curve, finding: Finding): WithValueId<Revision | HistoryEntry> {
  const { value, note, event } = finding;
  const { lane } = value.change;
  const removes =
    event && event.kind !== 'note' && (event.kind === 'delete' || isDisplaced(event.rows));
  const revision = {
    valueId: formatValueId({
      curve: curve.marketDataId,
      lane,
      position: value.position,
      valueSequence: (removes ? event : value).change.write.sequence,
      noteSequence: note?.change.write.sequence ?? 0,
    }),
    validTime: (isSubDaily(curve) ? formatInstant : formatDate)(value.position),
    knownTime: formatInstant(knownTimeOf(curve, value)),
    version: isForecast(curve) ? formatLocal(versionOfLane(lane)) : undefined,
    product: hasProducts(curve.type) ? lane : undefined,
    ...contentOf(curve, value.rows),
    ...(note?.note ?? NO_NOTE),
  };
  if (!event) return revision;
  const { change, details } = event;
  return {
    ...revision,
    action: removes ? 'delete' : event.kind === 'note' ? 'annotate' : 'set',
    unit: change.unit,
    sequence: change.write.sequence,
    writtenAt: formatInstant(change.write.writtenAt),
    changedBy: change.authors?.get(event.position) ?? change.write.author,
    reason: details.reason ?? null,
    workflowId: details.workflowId ?? null,
    runId: change.write.run,
    runParams: details.runParams ?? null,
    runStartTime: formatIfGiven(details.runStartTime),
    runFinishTime: formatIfGiven(details.runFinishTime),
  };
}

function formatIfGiven(instant: number | null | undefined): string | undefined {
  return typeof instant === 'number' ? formatInstant(instant) : undefined;
}

type Content = Pick<Revision, 'validTimeEnd' | 'value' | 'status' | 'quote' | 'auction'>;

function contentOf({ type, irregular }: Curve, rows: Points): Content {
  if (irregular)
    return {
      validTimeEnd: formatIfGiven(cellOf(rows, END)),
      value: cellOf(rows),
      status: STATUSES[cellOf(rows, STATUS) ?? 0] ?? undefined,
    };
  if (type === 'Auction') return { value: null, auction: auctionOf(rows) };
  if (!hasProducts(type)) return { value: cellOf(rows) };
  const fields = type === 'BidAsk' ? BID_ASK_FIELDS : ASSESSMENT_FIELDS;
  return { value: null, quote: fieldsOf(rows, fields, 0) };
}

function auctionOf(rows: Points): AuctionBids {
  const sides = { bid: [] as AuctionLevel[], offer: [] as AuctionLevel[] };
  for (const row of rows.positions.keys()) {
    const { side, blockType, ...numbers } = fieldsOf(rows, AUCTION_COLUMNS, row);
    const level = { ...numbers, blockType: BLOCK_TYPES[blockType ?? 0] } as AuctionLevel;
    sides[AUCTION_SIDES[side ?? 0] === 'Bid' ? 'bid' : 'offer'].push(level);
  }
  return sides;
}

function fieldsOf(
  rows: Points,
  fields: readonly string[],
  row: number,
): Record<string, number | null> {
  return Object.fromEntries(fields.map((field, column) => [field, cellOf(rows, column, row)]));
}

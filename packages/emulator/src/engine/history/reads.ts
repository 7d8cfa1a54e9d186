import type { CurveRevision, HistoryEntry, Revision, WithValueId } from '@wellhead/protocol';
import type { Snapshot } from '../../store/store.js';
import { answerFromSnapshot, type Prepared } from '../held-snapshot.js';
import { hasProducts } from '../points/lanes.js';
import { curveLabelOf } from '../query/answer-each-curve.js';
import { type Need, throwIfAny } from '../recording/needs.js';
import { needsOfHistory } from '../recording/read-checks.js';
import { warnIfIncomplete } from '../recording/searches.js';
import { Refusal } from '../refusal.js';
import { type Tenant, throwIfAbandoned } from '../tenant.js';
import { curvesAsked, type LogQuery } from './curves-asked.js';
import { decodedBytesOf, decodePicks, type Part, partsOf } from './decode-picks.js';
import { kindOf } from './log-index/entries.js';
import { IndexedLog } from './log-index/indexed-log.js';
import { countSlots } from './log-index/slots.js';
import { type Pace, paceOf } from './pace.js';
import { periodsInBands } from './periods-in-bands.js';
import type { DecodedLog } from './point-log.js';
import { type Finding, toRow } from './rows.js';
import { type Selection, select } from './selection.js';
import type { View } from './views.js';

/** A read of more chunks' time spans, or of more decoded bytes, is a long answer. */
const SHORT_SPANS = 16;
const SHORT_BYTES = 2 * 2 ** 20;

interface Read {
  readonly tenant: Tenant;
  readonly snapshot: Snapshot;
  readonly selection: Selection;
  readonly view: View;
  readonly pace: Pace;
}

/** What a read needs of one chunk's time span. */
interface Plan extends Part {
  readonly read: Read;
  readonly log: IndexedLog;
}

/** The picked changes of each lane, for some consecutive periods. */
interface Slice {
  readonly read: Read;
  readonly lanes: readonly DecodedLog[];
}

/** The rows of a view, in order of curve and period. They are counted first, and then built on demand. */
export async function* readView(
  tenant: Tenant,
  query: LogQuery,
  view: View,
): AsyncGenerator<WithValueId<Revision | CurveRevision | HistoryEntry>> {
  const takeTurns = paceOf(tenant);
  const pace: Pace = () => {
    throwIfAbandoned(tenant);
    return takeTurns();
  };
  const slices = answerFromSnapshot(tenant, async (snapshot) => {
    const reads: Read[] = [];
    const needs: Need[] = [];
    if (query.provider !== undefined)
      await warnIfIncomplete(tenant, snapshot, { filters: { ProviderName: [query.provider] } });
    for (const curve of await curvesAsked(snapshot, query)) {
      const selection = await select(snapshot, curve, query);
      if (curve.recorded) needs.push(...(await needsOfHistory(tenant, snapshot, selection)));
      reads.push({ tenant, snapshot, selection, view, pace });
      await pace();
    }
    throwIfAny(needs);
    return prepare(reads);
  });
  for await (const slice of slices) {
    const { curve } = slice.read.selection;
    const label = query.id === undefined && {
      ...curveLabelOf(curve),
      unit: curve.unitOfMeasure ?? null,
    };
    for await (const findings of findIn(slice))
      for (const finding of findings)
        yield label ? { ...label, ...toRow(curve, finding) } : toRow(curve, finding);
  }
}

async function prepare(reads: readonly Read[]): Promise<Prepared<Slice>> {
  const short = await planIfShort(reads);
  // Counting is long work too, so the size is unknown until the answer has its place.
  let bytes = Infinity;
  async function* run(): AsyncGenerator<Slice> {
    bytes = await checkSize(short ?? plansOf(reads));
    for await (const plan of short ?? plansOf(reads)) {
      let unread = plan.bytes;
      for await (const part of partsOf(plan.log, plan)) {
        const lanes = await decodePicks(plan.log, part.picks);
        // Parts add up to a little more than their plan.
        bytes -= Math.min(part.bytes, unread);
        unread -= Math.min(part.bytes, unread);
        yield { read: plan.read, lanes };
      }
    }
  }
  return { isLong: !short, bytesLeft: () => bytes, slices: run() };
}

/** A short answer's plans are kept. A long one makes them once to count, and again to send. */
async function planIfShort(reads: readonly Read[]): Promise<Plan[] | undefined> {
  const spans = reads.reduce((count, { selection }) => count + selection.spans.length, 0);
  if (spans > SHORT_SPANS) return undefined;
  const plans: Plan[] = [];
  let bytes = 0;
  for await (const plan of plansOf(reads)) {
    bytes += plan.bytes;
    if (bytes > SHORT_BYTES) return undefined;
    plans.push(plan);
  }
  return plans;
}

async function* plansOf(reads: readonly Read[]): AsyncGenerator<Plan> {
  for (const read of reads) yield* plansOfCurve(read);
}

async function* plansOfCurve(read: Read): AsyncGenerator<Plan> {
  const { snapshot, selection, view, pace } = read;
  const { curve, positions, spans } = selection;
  // A version's notes are in a second lane, but a product has none.
  const lane = hasProducts(curve.type) ? selection.lane : undefined;
  for (const { start, isShort } of spans) {
    await pace();
    const log = await IndexedLog.open({ snapshot, curve, start, pace }, { lane, isShort });
    const picks = await view.pick(log, selection, log.slotMap.slotsIn(positions));
    yield { read, log, picks, bytes: await decodedBytesOf(log, picks) };
  }
}

/** Refuses too many rows, and stops reading at the limit. It returns the answer's decoded bytes. */
async function checkSize(plans: AsyncIterable<Plan> | Plan[]): Promise<number> {
  let [count, bytes] = [0, 0];
  for await (const plan of plans) {
    bytes += plan.bytes;
    const limit = plan.read.tenant.limits.responseRows;
    for await (const rows of rowCountsOf(plan.read, plan)) {
      count += rows;
      if (count > limit)
        throw new Refusal(
          'invalid',
          `This read would give more than ${limit} rows, which is the limit. Ask for a shorter range with validFrom and validTo.`,
        );
    }
  }
  return bytes;
}

/** Numbers that add up to a plan's rows. Each level of an auction counts as a row. */
async function* rowCountsOf(read: Read, plan: Plan): AsyncGenerator<number> {
  if (read.selection.curve.type !== 'Auction' && read.view.hasRowForEachValue(plan.picks)) {
    let count = 0;
    for (const { entry, slots } of plan.picks) {
      if (kindOf(entry) !== 'note') count += countSlots(slots);
      await read.pace();
    }
    return yield count;
  }
  for await (const { picks } of partsOf(plan.log, plan))
    for await (const findings of findIn({ read, lanes: await decodePicks(plan.log, picks) }))
      yield findings.reduce((count, { value }) => count + value.rows.positions.length, 0);
}

/** A slice's rows, a band of periods at a time. */
async function* findIn({ read, lanes }: Slice): AsyncGenerator<Finding[]> {
  const { view, selection, pace } = read;
  for await (const periods of periodsInBands(lanes, pace))
    yield periods.flat().flatMap((events) => view.rowsOf(events, selection));
}

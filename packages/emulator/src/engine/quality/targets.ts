import type { CompletenessConfiguration } from '@wellhead/protocol';
import { indexOfPosition, positionAt } from '@wellhead/series/internal';
import type { Bounds } from '../../store/lane-reads.js';
import type { Lane, Span } from '../../store/store.js';
import { getOrAdd } from '../get-or-add.js';
import { lanesOfVersions, versionOfLane } from '../points/lanes.js';
import { unionOf } from '../query/periods/curve-periods.js';
import { findProducts, runsOf } from '../query/quotes/products.js';
import { type Curve, ONLY_LANE } from '../registry/curve.js';
import { WHOLE_LANE } from '../write/curve-writer.js';
import { type Check, isDerived, requireWithinLimit, sourceOf } from './check.js';
import { isForQuotes } from './check-configuration.js';
import { type ListVersions, versionListerOf } from './version-lister.js';
import { runTimesOf, type Window, windowsOf } from './windows.js';

/** A stored lane, and the indices at which it holds a target's points. */
export interface Part extends Span {
  readonly lane: string;
  /** Absent for a curve's only lane. */
  readonly record?: Lane | undefined;
}

/** What has a status of its own: a product, a version, or a curve that has neither. It spans indices. */
export interface Target extends Span {
  /** As the rule names it, so perhaps `M+1`. */
  readonly product?: string | undefined;
  /** The wall times of its versions. A completeness rule takes a point from any of them. */
  readonly versions?: Span | undefined;
  readonly parts: readonly Part[];
  /** In order, and cut so that each point is in the first window that expects it and in no other. */
  readonly windows: readonly Window[];
  /** The first and last times at which its schedule ran, if it has one. */
  readonly runs?: { first: number; last: number };
}

/** Narrows the targets of a check. */
export interface Scope {
  /** Indices. */
  readonly within?: Span | undefined;
  /** Only the targets that this lane belongs to, or would if it were stored. */
  readonly lane?: string | undefined;
}

const NOTHING: Span = { from: 0, to: 0 };

export async function targetsOf(check: Check, scope: Scope = {}): Promise<Target[]> {
  const { configuration } = check.rule;
  const all =
    configuration.type === 'Outlier'
      ? await outlierTargets(check, scope)
      : await completenessTargets(check, configuration, scope);
  const targets = all.filter(
    ({ parts }) => scope.lane === undefined || parts.some(({ lane }) => lane === scope.lane),
  );
  requireWithinLimit(check, 'versions or products', targets.length);
  requireWithinLimit(
    check,
    'periods',
    targets.reduce((sum, { from, to }) => sum + to - from, 0),
  );
  return targets;
}

/** The newest version that a target had at an instant, or with none the earliest that it expects. */
export function versionOf({ versions, parts }: Target, instant = Infinity): number | undefined {
  if (!versions) return undefined;
  const newest = parts.filter(({ record }) => (record?.createdAt ?? 0) <= instant).at(-1);
  return newest ? versionOfLane(newest.lane) : versions.from;
}

/** What two spans share. It is empty, but never reversed, if they share nothing. */
export function overlapOf(one: Span, other: Span = one): Span {
  const from = Math.max(one.from, other.from);
  return { from, to: Math.max(from, Math.min(one.to, other.to)) };
}

/** The indices from one stored position to another. */
export function indicesOfBounds({ own }: Check, { first, last }: Bounds): Span {
  return { from: indexOfPosition(own.labels, first), to: indexOfPosition(own.labels, last) + 1 };
}

async function completenessTargets(
  check: Check,
  rule: CompletenessConfiguration,
  scope: Scope,
): Promise<Target[]> {
  const windowAt = windowsOf(check.own, rule);
  const groups = new Map<
    string,
    Pick<Target, 'versions'> & { runs: { first: number; last: number }; windows: Window[] }
  >();
  for (const [count, time] of (await runTimesOf(check, rule, scope.within)).entries()) {
    if (count % 4096 === 0) await check.pace();
    const { versions, dueAt, deadline, ...points } = windowAt(time);
    // A month before 29, 30 and 31 March is one date, so two windows can start together and end apart.
    const key = versions ? `${versions.from}/${versions.to}` : '';
    const { runs, windows } = getOrAdd(groups, key, () => ({
      versions,
      runs: { first: time, last: time },
      windows: [],
    }));
    requireWithinLimit(check, 'versions or products', groups.size);
    runs.last = time;
    const unseen = { from: windows.at(-1)?.to ?? points.from, to: points.to };
    const { from, to } = overlapOf(overlapOf(points, unseen), scope.within);
    if (from < to) windows.push({ from, to, dueAt, deadline });
  }
  const targets: Target[] = [];
  const listVersions = versionListerOf(check);
  for (const group of groups.values()) {
    const span = { from: group.windows[0]?.from ?? 0, to: group.windows.at(-1)?.to ?? 0 };
    if (isForQuotes(rule))
      targets.push(
        ...(await productTargets(check, rule.products ?? [], { ...group, ...span }, scope)),
      );
    else
      targets.push({
        ...group,
        ...span,
        parts: await seriesParts(listVersions, span, group.versions, scope),
      });
  }
  return targets;
}

async function seriesParts(
  listVersions: ListVersions,
  span: Span,
  versions: Span | undefined,
  scope: Scope,
): Promise<Part[]> {
  if (!versions) return [{ ...span, lane: ONLY_LANE }];
  const { from = '', to = '' } = lanesOfVersions(versions);
  const asked = scope.lane;
  if (asked !== undefined && (asked < from || asked >= to)) return [];
  const lanes = await listVersions(from, to);
  const parts: Part[] = lanes.map((record) => ({ ...span, lane: record.lane, record }));
  const isAbsent = asked !== undefined && !lanes.some(({ lane }) => lane === asked);
  return isAbsent ? [{ ...span, lane: asked }, ...parts] : parts;
}

async function productTargets(
  check: Check,
  products: readonly string[],
  common: Omit<Target, 'parts'>,
  { lane }: Scope,
): Promise<Target[]> {
  const { from, to } = common;
  requireWithinLimit(check, 'periods', to - from);
  const periods = check.own.slice(from, to);
  const curve = check.curve.marketDataId;
  const lanes = await findProducts(check.snapshot, curve, products, periods);
  if (lane !== undefined && !lanes.has(lane)) lanes.set(lane, standInFor(check.curve, lane));
  return [...new Set(products)].map((product) => ({
    ...common,
    product,
    parts: [...runsOf(product, periods, lanes)].map((run) => ({
      from: from + run.from,
      to: from + run.to,
      lane: run.lane.lane,
      record: run.lane,
    })),
  }));
}

/** A record for a product that need not be stored, so that `runsOf` can find it. */
export function standInFor({ marketDataId: curve }: Curve, lane: string): Lane {
  return { curve, lane, first: 0, last: 0, createdAt: 0, updatedAt: 0 };
}

/** An outlier rule checks all the data from the look-back date on, as soon as it is there. */
async function outlierTargets(check: Check, scope: Scope): Promise<Target[]> {
  const { snapshot, curve, own, rule, assignment } = check;
  const { configuration } = rule;
  const checked = overlapOf({ from: 0, to: Infinity }, scope.within);
  const over = (data: Span): Omit<Target, 'parts'> => {
    const span = overlapOf(data, checked);
    return { ...span, windows: [{ ...span, dueAt: assignment.startedAt, deadline: Infinity }] };
  };
  if (curve.type === 'ActualTimeSerie') {
    const target = over(await spanOfData(check));
    return [{ ...target, parts: [{ from: target.from, to: target.to, lane: ONLY_LANE }] }];
  }
  if (isForQuotes(configuration) && configuration.products?.length)
    return productTargets(check, configuration.products, over(await spanOfData(check)), scope);
  const positions = {
    from: positionAt(own.labels, checked.from),
    to: scope.within ? positionAt(own.labels, checked.to) : WHOLE_LANE.to,
  };
  const lanes = await (scope.lane === undefined
    ? snapshot.listLanesOver(curve.marketDataId, positions)
    : snapshot.getLanes(curve.marketDataId, [scope.lane]));
  return lanes
    .sort((a, b) => (a.lane < b.lane ? -1 : 1))
    .map((record) => {
      const target = over(indicesOfBounds(check, record));
      const { lane } = record;
      const parts = [{ from: target.from, to: target.to, lane, record }];
      if (isForQuotes(configuration)) return { ...target, parts, product: lane };
      const version = versionOfLane(lane);
      return { ...target, parts, versions: { from: version, to: version + 1 } };
    });
}

async function spanOfData(check: Check): Promise<Span> {
  const { snapshot, curve, own } = check;
  if (!isDerived(curve)) {
    const bounds = await snapshot.findCurveBounds(curve.marketDataId);
    return bounds ? indicesOfBounds(check, bounds) : NOTHING;
  }
  // The rows of a SQL transform in the past do not show how far they will reach.
  const sources = [
    await sourceOf(check, curve.marketDataId),
    await sourceOf(check.present ?? check, curve.marketDataId),
  ];
  const extent = unionOf(sources.flatMap((source) => source.extent ?? []));
  return extent ? { from: own.indexAt(extent.first), to: own.indexAt(extent.last) + 1 } : NOTHING;
}

/** From the first index of any of these spans to the last. */
export function spanOver(spans: readonly Span[]): Span {
  return spans.reduce((a, b) => ({ from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) }));
}

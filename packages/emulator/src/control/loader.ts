import type { MarketData, OfferUpsert, SeedCurve, UnitConfiguration } from '@wellhead/protocol';
import { listOperators } from '../engine/gme/names.js';
import { writeOffers } from '../engine/gme/offer-store.js';
import { allConfigurations, putConfiguration } from '../engine/gme/unit-configurations.js';
import { readLimits } from '../engine/limits.js';
import { laneOfVersion, widthOf } from '../engine/points/lanes.js';
import { at, type Points, partitionPoints } from '../engine/points/points.js';
import { readPoints } from '../engine/points/read-points.js';
import {
  type Curve,
  findCurve,
  isSubDaily,
  ONLY_LANE,
  requireCurve,
} from '../engine/registry/curve.js';
import { describeCurve } from '../engine/registry/describe-curve.js';
import { openTenant, type Tenant, withinTransaction } from '../engine/tenant.js';
import { CurveWriter } from '../engine/write/curve-writer.js';
import type { Store, Transaction } from '../store/store.js';
import { seed } from './seed.js';

/** Values for one version or product of a curve, or for its only series. */
export interface LoadedLane {
  /** A wall time. */
  readonly version?: number;
  readonly product?: string;
  /** Ascending starts of periods: instants on a sub-daily curve, and UTC midnights on the others. */
  readonly positions: Float64Array;
  /** For a curve of products, the settlements. */
  readonly values: Float64Array;
}

const PROGRESS = 'load-progress';

/**
 * Adds generated data to a tenant, in one transaction. Columns go to the store as they are, with none
 * of the text and the checks of a request, which is several times faster.
 * @internal
 */
export class Loader {
  private constructor(
    private readonly tenant: Tenant,
    private readonly writing: Transaction,
  ) {}

  /** Runs `work` on the tenant `default`, which it has to itself. */
  static run(store: Store, now: number, work: (loader: Loader) => Promise<void>): Promise<void> {
    const snapshots = { areFree: false, waiting: 0 };
    const tenant = openTenant('default', {
      store,
      now: () => now,
      limits: readLimits(),
      snapshots,
    });
    return tenant.write((writing) => work(new Loader(withinTransaction(tenant, writing), writing)));
  }

  /** The entry of the curve with this provider and name, or null if there is none. */
  async find(provider: string, name: string): Promise<MarketData | null> {
    const curve = await findCurve(this.writing, { provider, name });
    return curve && describeCurve(this.writing, curve);
  }

  /** Registers the curves and writes their values, as a fixture does. */
  seed(curves: readonly SeedCurve[]): Promise<MarketData[]> {
    return seed(this.tenant, curves);
  }

  /** The `until` of the curve's latest `extend`. Its data cannot tell, since users write and delete too. */
  async progressOf({ marketDataId, created }: MarketData): Promise<number | undefined> {
    const document = await this.writing.getDocument(PROGRESS, marketDataId);
    const progress = document && (JSON.parse(document.body) as { created?: string; until: number });
    // A curve may have been deleted, and another registered under its id.
    return progress && progress.created === created ? progress.until : undefined;
  }

  /** Writes the points and versions that the curve lacks, and notes how far it has been loaded. */
  async extend(entry: MarketData, lanes: readonly LoadedLane[], until: number): Promise<void> {
    const curve = await requireCurve(this.writing, entry.marketDataId);
    const anchor = curve.anchor ?? (isSubDaily(curve) ? lanes[0]?.positions[0] : undefined);
    const writer = new CurveWriter(this.writing, { ...curve, anchor }, this.tenant.now);
    const absent: [string, Points][] = [];
    for (const loaded of lanes) {
      const { version, product = ONLY_LANE } = loaded;
      const lane = version === undefined ? product : laneOfVersion(version);
      const points = pointsOf(curve, loaded);
      const isHeld =
        entry.dataRangeStart !== undefined &&
        (await this.writing.getLane({ curve: curve.marketDataId, lane }));
      if (!isHeld) absent.push([lane, points]);
      else if (version === undefined)
        await writer.set(lane, await this.#lacking(curve, lane, points));
    }
    await writer.create(absent);
    await writer.finish();
    const body = JSON.stringify({ created: entry.created, until });
    await this.writing.putDocument(PROGRESS, {
      id: curve.marketDataId,
      name: null,
      eTag: '',
      body,
    });
  }

  /** Whether a stored GME operator matches the filter. */
  async hasOperator(operatorFilter: string): Promise<boolean> {
    return (await listOperators(this.tenant, { operatorFilter })).data.length > 0;
  }

  /** Writes GME offers, and those of the units' configurations that are not there yet. */
  async addOffers(offers: OfferUpsert, units: readonly UnitConfiguration[]): Promise<void> {
    const known = new Set((await allConfigurations(this.writing)).map(({ unit }) => unit));
    for (const configuration of units)
      if (!known.has(configuration.unit))
        await putConfiguration(this.tenant, configuration.unit, configuration);
    await writeOffers(this.tenant, offers);
  }

  async #lacking(curve: Curve, lane: string, points: Points): Promise<Points> {
    const { positions } = points;
    const span = { from: at(positions, 0), to: at(positions, positions.length - 1) + 1 };
    const held = new Set((await readPoints(this.writing, curve, lane, span)).positions);
    return partitionPoints(points, (position) => held.has(position))[1];
  }
}

function pointsOf(curve: Curve, { positions, values }: LoadedLane): Points {
  const columns = Array.from({ length: widthOf(curve) }, (_, column) =>
    column === 0 ? values : new Float64Array(values.length).fill(NaN),
  );
  return { positions, columns };
}

import type { createClient } from '@wellhead/sdk';
import { TimeSeries } from '@wellhead/series';
import { TIME_ZONE } from './german-calendar.js';
import { type MarketHour, simulateMarket } from './market-model.js';

type Client = ReturnType<typeof createClient>;
type Registry = Client['registry'];
type Entry = Awaited<ReturnType<Registry['registerMarketData']>>;

interface DemoCurve {
  readonly name: keyof MarketHour;
  readonly unit: string;
  readonly subject: string;
  readonly years: readonly number[];
}

const PROVIDER = 'Demo';
const SYNTHETIC = 'synthetic';
const RECENT_YEARS = [2024, 2025, 2026];

/** In the order of their ids. */
const CURVES: readonly DemoCurve[] = [
  { name: 'load', unit: 'MW', subject: 'grid load', years: [2019, ...RECENT_YEARS] },
  { name: 'wind', unit: 'MW', subject: 'wind generation', years: RECENT_YEARS },
  { name: 'solar', unit: 'MW', subject: 'solar generation', years: RECENT_YEARS },
  { name: 'price', unit: 'EUR/MWh', subject: 'day-ahead prices', years: RECENT_YEARS },
];

/**
 * Adds the synthetic hourly curves of the provider `Demo`. Years that are already there are not
 * written again, so a second call changes nothing and an interrupted one can be finished.
 */
export async function seedDemo({ registry }: Client): Promise<void> {
  const marketIn = lazyMarket();
  for (const curve of CURVES) {
    const entry = await findOrRegister(registry, curve);
    // A user's own curve may have the same name.
    if (!entry.tags.source?.includes(SYNTHETIC)) continue;
    // Each year is one write, in order, so the end of the data tells how far an earlier call got.
    const missing = curve.years.filter((year) => (entry.dataRangeEnd ?? '') < `${year + 1}-01-01`);
    for (const year of missing) {
      const series = TimeSeries.from({
        start: `${year}-01-01T00:00:00`,
        granularity: 'Hour',
        timeZone: TIME_ZONE,
        unit: curve.unit,
        values: marketIn(year).map((hour) => hour[curve.name]),
      });
      await registry.writeSeries({ provider: PROVIDER, name: curve.name }, series);
    }
  }
}

function lazyMarket(): (year: number) => MarketHour[] {
  let recent: Map<number, MarketHour[]> | undefined;
  return (year) => {
    recent ??= simulateMarket(RECENT_YEARS);
    return recent.get(year) ?? simulateMarket([year]).get(year) ?? [];
  };
}

async function findOrRegister(registry: Registry, curve: DemoCurve): Promise<Entry> {
  const find = (): Promise<Entry | null> =>
    registry.readMarketDataRegistryByName(PROVIDER, curve.name);
  const existing = await find();
  if (existing) return existing;
  try {
    return await registry.registerMarketData({
      providerName: PROVIDER,
      marketDataName: curve.name,
      type: 'ActualTimeSerie',
      originalGranularity: 'Hour',
      originalTimezone: TIME_ZONE,
      aggregationRule: 'AverageAndReplicate',
      unitOfMeasure: curve.unit,
      providerDescription: `Synthetic data shaped like German ${curve.subject}. Not measured.`,
      tags: { source: [SYNTHETIC], country: ['DE'] },
    });
  } catch (error) {
    // Another process may be seeding the same database.
    const theirs = await find();
    if (theirs) return theirs;
    throw error;
  }
}

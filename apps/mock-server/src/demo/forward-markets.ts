import type { LoadedLane } from '@wellhead/emulator/store';
import { type DeliveryOptions, delivery } from '@wellhead/markets';
import { datesOf, nameOf, productAt, type Tenor } from '@wellhead/markets/internal';
import { DAY_MS, midnightOf, Zone } from '@wellhead/series/calendar';
import { monthOf, startOfMonth } from '@wellhead/series/internal';
import type { GrowingCurve } from './demo-curve.js';
import { dailyActivity, TIME_ZONE, yearOf } from './german-calendar.js';
import { cents } from './market-model.js';
import { createDrift } from './noise.js';

const FIRST_YEAR = 2025;
/** Later months are cheaper, down to this share of the level. */
const FLOOR = 0.8;
/** Weekends, holidays and the Christmas break have less activity than this. */
const WORKING_DAY = 0.9;
/** How many of the next products of each length are quoted. */
const LISTED: readonly [Tenor, number][] = [
  ['Month', 6],
  ['Quarter', 7],
  ['Season', 4],
  ['Year', 3],
];

interface ForwardMarket {
  readonly name: string;
  readonly subject: string;
  readonly terms: DeliveryOptions;
  /** EUR/MWh, over the seasons of a year. */
  readonly level: number;
  /** The share by which January lies above the level, and July below it. */
  readonly winterPremium: number;
}

const MARKETS: readonly ForwardMarket[] = [
  {
    name: 'power-base',
    subject: 'base load futures',
    terms: { market: 'DE-power' },
    level: 90,
    winterPremium: 0.16,
  },
  {
    name: 'power-peak',
    subject: 'peak load futures',
    terms: { market: 'DE-power', shape: 'peak' },
    level: 98,
    winterPremium: 0.3,
  },
  { name: 'gas', subject: 'gas futures', terms: { market: 'THE' }, level: 36, winterPremium: 0.07 },
];

/** In the order of their ids. A day is settled once it is over. */
export const FORWARD_MARKETS: readonly GrowingCurve[] = MARKETS.map((market) => ({
  name: market.name,
  subject: market.subject,
  type: 'MarketAssessment',
  originalGranularity: 'Day',
  unit: 'EUR/MWh',
  fixedEnd: Date.UTC(2026, 0, 1),
  endAt: (now) => midnightOf(Zone.of(TIME_ZONE).wallAt(now)),
  lanes: (from, to) => settlementsOf(market, from, to),
}));

/** A product, as the months that it delivers in. */
interface Contract {
  readonly name: string;
  readonly first: number;
  readonly end: number;
}

/** Only months have a price of their own. A longer product is their mean by hours, so no arbitrage is left. */
function settlementsOf(market: ForwardMarket, from: number, to: number): LoadedLane[] {
  // All markets have the same seeds, so that they move together.
  const [fuel, weather] = [createDrift(FIRST_YEAR, 120), createDrift(FIRST_YEAR + 1, 15)];
  const hoursOf = once(
    (ordinal) => delivery(nameOf({ tenor: 'Month', ordinal }), market.terms).hours,
  );
  const usualPriceOf = once((month) => usualPrice(market, month));
  const listedIn = once(contractsListedIn);
  const quotes: Record<string, { dates: number[]; prices: number[] }> = {};

  for (const date of workingDaysBefore(to)) {
    const [lasting, passing] = [0.06 * fuel(), 0.07 * weather()];
    if (date < from) continue;
    const now = monthOf(date);
    // By months ahead. Most months lie in several products.
    const prices: number[] = [];
    for (const { name, first, end } of listedIn(now)) {
      let cost = 0;
      let length = 0;
      for (let month = first; month < end; month++) {
        const ahead = month - now;
        const hours = hoursOf(month);
        prices[ahead] ??= usualPriceOf(month) * (1 + lasting + passing * Math.exp(-ahead / 4));
        cost += prices[ahead] * hours;
        length += hours;
      }
      quotes[name] ??= { dates: [], prices: [] };
      quotes[name].dates.push(date);
      quotes[name].prices.push(cents(cost / length));
    }
  }
  return Object.entries(quotes).map(([product, { dates, prices }]) => ({
    product,
    positions: new Float64Array(dates),
    values: new Float64Array(prices),
  }));
}

function usualPrice({ level, winterPremium }: ForwardMarket, month: number): number {
  const season = 1 + winterPremium * Math.cos((Math.PI * (month % 12)) / 6);
  return level * season * Math.max(FLOOR, 1 - 0.003 * (month - 12 * FIRST_YEAR));
}

function contractsListedIn(month: number): Contract[] {
  return LISTED.flatMap(([tenor, count]) =>
    Array.from({ length: count }, (_, index) => {
      const product = { tenor, ordinal: productAt(tenor, startOfMonth(month)).ordinal + index + 1 };
      const { from, to } = datesOf(product);
      return { name: nameOf(product), first: monthOf(from), end: monthOf(to) };
    }),
  );
}

function workingDaysBefore(end: number): number[] {
  const dates: number[] = [];
  for (let year = FIRST_YEAR; year <= yearOf(end); year++)
    dailyActivity(year).forEach((activity, day) => {
      const date = Date.UTC(year, 0, 1) + day * DAY_MS;
      if (activity > WORKING_DAY && date < end) dates.push(date);
    });
  return dates;
}

/** Works out a month's answer only once. */
function once<Answer>(work: (month: number) => Answer): (month: number) => Answer {
  const answers: Answer[] = [];
  return (month) => (answers[month - 12 * FIRST_YEAR] ??= work(month));
}

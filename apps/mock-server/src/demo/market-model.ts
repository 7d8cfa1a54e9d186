import { byDayOfYear, type Hour, hoursOf } from './german-calendar.js';
import { createDrift } from './noise.js';

/** One hour of a made-up German power market: power in MW, and the price in EUR/MWh. */
export interface MarketHour {
  readonly load: number;
  readonly wind: number;
  readonly solar: number;
  readonly price: number;
}

/** Gives the hours of a local year. */
export type Market = (year: number) => readonly MarketHour[];

type Model = (hour: Hour) => number;

/** The years from this one on are one run of weather. */
export const FIRST_YEAR = 2024;
const SEED = 4750;
export const WIND_PEAK_MW = 52_000;
const SOLAR_PEAK_MW = 56_000;
const RADIANS = Math.PI / 180;
const LATITUDE = 51 * RADIANS;
const SOLAR_NOON_UTC = 11.3;

/** GW by clock hour, midway between summer and winter. */
const WORKDAY_LOAD = [
  46, 44.5, 43.5, 44, 45, 48, 56, 62.5, 66, 66.5, 67.5, 68.5, 68, 67, 65.5, 64.5, 64, 65, 65.5, 65,
  62, 58.5, 55, 50,
];
const SUNDAY_LOAD = [
  43, 41, 39.5, 39, 39, 39, 39, 41, 44, 47, 49.5, 51.5, 51.5, 49.5, 48, 47.5, 47.5, 49.5, 51.5, 52,
  51, 49.5, 48.5, 45,
];

/** A market that simulates each year when it is first needed. */
export function createMarket(): Market {
  const nextYear = simulateFrom(FIRST_YEAR);
  const years: Record<number, MarketHour[]> = {};
  return (year) => {
    if (year < FIRST_YEAR) years[year] ??= simulateFrom(year)();
    for (let next = FIRST_YEAR; next <= year; next++) years[next] ??= nextYear();
    return years[year] ?? [];
  };
}

/**
 * Simulates consecutive local years as one run of weather. Each call gives the hours of the next.
 * Values are rounded, so the last bit of a sine cannot make two machines differ.
 */
function simulateFrom(firstYear: number): () => MarketHour[] {
  let seed = SEED * firstYear;
  const drift = (memoryHours: number): (() => number) => createDrift(seed++, memoryHours);
  const loadAt = loadModel(drift(120), drift(4));
  const windAt = windModel(drift(45));
  const solarAt = solarModel(drift(40));
  const fuelCost = drift(1500);
  const bidding = drift(5);

  const simulate = (hour: Hour): MarketHour => {
    const load = Math.round(loadAt(hour));
    const wind = Math.round(windAt(hour));
    const solar = Math.round(solarAt(hour));
    const price = meritOrder((load - wind - solar) / 1000) * (1 + 0.1 * fuelCost()) + 6 * bidding();
    return { load, wind, solar, price: cents(price) };
  };
  let year = firstYear;
  return () => hoursOf(year++).map(simulate);
}

/** Rounds to two decimals. Adding 0 turns -0 into 0, as JSON would. */
export const cents = (value: number): number => Math.round(100 * value) / 100 + 0;

function loadModel(cold: () => number, jitter: () => number): Model {
  return (hour) => {
    const { clockHour, activity } = hour;
    const usual =
      activity * (WORKDAY_LOAD[clockHour] ?? 0) + (1 - activity) * (SUNDAY_LOAD[clockHour] ?? 0);
    const darkEvening = Math.max(0, 1 - Math.abs(clockHour - 17.5) / 3);
    const season = hour.winterness * (3.8 + 2.5 * darkEvening);
    return 1000 * (usual + season + 1.3 * cold() + 0.45 * jitter());
  };
}

function windModel(weather: () => number): Model {
  let speed = 0;
  return (hour) => {
    // A fleet spread over a country follows the weather with a lag, and its power curve is an S.
    speed += (weather() - speed) / 4;
    return WIND_PEAK_MW / (1 + Math.exp(1.1 - 0.55 * hour.winterness - 1.15 * speed));
  };
}

const HOUR_ANGLE_COSINES = Array.from({ length: 24 }, (_, utcHour) =>
  Math.cos(15 * RADIANS * (utcHour + 0.5 - SOLAR_NOON_UTC)),
);

/** The sine of the sun's elevation, by day of the year and hour of UTC. */
const SUN_HEIGHTS = byDayOfYear((day) => {
  const declination = -23.44 * RADIANS * Math.cos((2 * Math.PI * (day + 10)) / 365);
  const mean = Math.sin(LATITUDE) * Math.sin(declination);
  const swing = Math.cos(LATITUDE) * Math.cos(declination);
  return HOUR_ANGLE_COSINES.map((cosine) => mean + swing * cosine);
});

function solarModel(sunshine: () => number): Model {
  return (hour) => {
    const sunHeight = SUN_HEIGHTS[hour.dayOfYear]?.[hour.utcHour] ?? 0;
    const clearness = 1 / (1 + Math.exp(0.6 * hour.winterness - 0.45 - 0.8 * sunshine()));
    return SOLAR_PEAK_MW * Math.max(0, sunHeight) * clearness;
  };
}

/** EUR/MWh: below zero when wind and sun leave little to serve, and steep when plants run short. */
function meritOrder(residualGw: number): number {
  const scarcity = Math.max(0, residualGw - 52);
  return 2.9 * (residualGw - 5) + 0.4 * scarcity * scarcity;
}

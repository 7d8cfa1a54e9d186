import { TimeSeries } from '@wellhead/sdk';
import { randomExponential, randomLcg, randomNormal, randomWeibull } from 'd3-random';

const HOUR_MS = 3_600_000;

/** The day on which the clocks go back: it has 25 hours. */
export const DAY = { start: '2025-10-26', end: '2025-10-27', timeZone: 'Europe/Berlin' } as const;

/** The bid-ask spread of every five minutes, in EUR/MWh. It is wide for one half-hour at night. */
export function makeSpread(): TimeSeries {
  const noise = randomNormal.source(randomLcg(1))(2.5, 1);
  return TimeSeries.from({
    start: DAY.start,
    timeZone: DAY.timeZone,
    granularity: 'FiveMinute',
    unit: 'EUR/MWh',
    values: Array.from({ length: 300 }, (_, i) => (i >= 48 && i < 54 ? 9 : Math.abs(noise()))),
  });
}

/** Trades through the day, with the price in EUR/MWh and the volume in MWh. */
export function makeTrades(): { time: string; price: number; volume: number }[] {
  const random = randomLcg(2);
  const noise = randomNormal.source(random)(0, 6);
  const size = randomExponential.source(random)(0.5);
  const midnight = Date.parse(makeSpread().start);
  return Array.from({ length: 20_000 }, () => {
    const hour = 25 * random();
    return {
      time: new Date(midnight + Math.floor(hour * HOUR_MS)).toISOString(),
      price: 90 - 25 * Math.cos(((hour - 3) * Math.PI) / 6) + noise(),
      volume: 0.1 + size(),
    };
  });
}

/** Readings in m/s and MW of a 3.6 MW turbine that reaches half its power at 8.5 m/s. */
export function makeWindReadings(): { speed: number; power: number }[] {
  const random = randomLcg(3);
  const wind = randomWeibull.source(random)(2, 0, 9);
  const noise = randomNormal.source(random)(0, 0.15);
  return Array.from({ length: 5000 }, () => {
    const speed = wind();
    return { speed, power: 3.6 / (1 + Math.exp((8.5 - speed) / 1.3)) + noise() };
  });
}

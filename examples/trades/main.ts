// Two analyses of synthetic data: intraday trades as quarter-hour prices, and a wind power curve.
import { fitPowerCurve } from './power-curve.js';
import { priceQuarterHours } from './quarter-hour-prices.js';

await priceQuarterHours();
fitPowerCurve();

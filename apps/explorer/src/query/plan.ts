import type { Granularity, MarketData } from '@wellhead/sdk';
import type { View } from '../view.js';
import { suitableRule } from './units.js';

const DAY = 86_400;

/** Each period's length in seconds. From `Day` up it is approximate, and only sizes a range. */
export const SECONDS: Readonly<Record<Granularity, number>> = {
  Second: 1,
  Minute: 60,
  FiveMinute: 300,
  TenMinute: 600,
  FifteenMinute: 900,
  ThirtyMinute: 1800,
  Hour: 3600,
  Day: DAY,
  Week: 7 * DAY,
  Month: 31 * DAY,
  Quarter: 92 * DAY,
  Year: 366 * DAY,
};

const DEFAULT_PERIODS = 336;
const DEFAULT_PRODUCTS = 4;

/** The query to run: the view's fields, with defaults for those that are empty. */
export interface Plan {
  readonly curve: MarketData;
  readonly from: string;
  readonly to: string;
  readonly granularity: Granularity;
  readonly zone: string;
  readonly unit: string;
  readonly rule: string;
  readonly suitableRule: string;
  /** Whether the user picked `rule`, and did not leave it on Auto. */
  readonly isRuleChosen: boolean;
  /** How many of the newest versions to overlay, or `muv`. */
  readonly versions: string;
  readonly products: readonly string[];
}

export function isSeries({ type }: MarketData): boolean {
  return type === 'ActualTimeSerie' || type === 'VersionedTimeSerie';
}

export function hasProducts({ type }: MarketData): boolean {
  return type === 'MarketAssessment' || type === 'BidAsk';
}

export function planQuery(view: View, curve: MarketData, products: readonly string[]): Plan {
  const chosen = isSeries(curve) ? view : { granularity: '', unit: '', rule: '' };
  const unit = chosen.unit || (curve.unitOfMeasure ?? '');
  const suitable = suitableRule(curve, unit);
  const to = view.to || (curve.dataRangeEnd ?? new Date().toISOString()).slice(0, 10);
  return {
    curve,
    from: view.from || defaultStart(curve, to),
    to,
    // The SDK refuses a name that is no granularity, and lists those that are.
    granularity: (chosen.granularity || curve.originalGranularity) as Granularity,
    zone: view.zone || curve.originalTimezone,
    unit,
    rule: chosen.rule || suitable,
    suitableRule: suitable,
    isRuleChosen: chosen.rule !== '',
    versions: view.versions || '5',
    products: view.products.length > 0 ? view.products : products.slice(0, DEFAULT_PRODUCTS),
  };
}

function defaultStart(curve: MarketData, to: string): string {
  const periods = curve.type === 'Auction' ? 1 : DEFAULT_PERIODS;
  const days = Math.ceil((periods * SECONDS[curve.originalGranularity]) / DAY);
  // If `to` is not a date, use any valid start, so that the SDK's error names `to`.
  const start = new Date((Date.parse(to) || 0) - days * DAY * 1000).toISOString().slice(0, 10);
  const first = curve.dataRangeStart?.slice(0, 10) ?? start;
  return first > start && first < to ? first : start;
}

/** The view's rule that ends a `WRONG_RULE` warning: Auto, unless Auto itself picks the wrong one. */
export function ruleAfterWarning({ rule, suitableRule }: Plan): string {
  if (rule !== suitableRule) return '';
  return rule === 'SumAndDivide' ? 'AverageAndReplicate' : 'SumAndDivide';
}

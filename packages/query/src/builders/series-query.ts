import { type CallOptions, ValidationError } from '@wellhead/http';
import { isRecord, quote } from '@wellhead/protocol';
import { nameOfStarts, startsOfName } from '@wellhead/protocol/internal';
import {
  type AggregationRule,
  type Granularity,
  type GranularityLike,
  type PeriodStarts,
  toGranularity,
} from '@wellhead/series';
import { type UnitLike, withoutAliases } from '@wellhead/units';
import type { CurveSeries } from '../series/curve-series.js';
import { readSeries } from '../series/read-series.js';
import { toText } from './arguments.js';
import { FilledQuery } from './filled-query.js';
import type { Next } from './query.js';
import type { Ready, Step } from './steps.js';

/** A time transform's id or name, or the day and year start that it would give. */
type TransformChoice = number | string | PeriodStarts;

/** The steps of queries whose values can be converted and resampled. */
export abstract class SeriesQuery<
  Kind extends 'actual' | 'versioned',
  Todo extends Step,
> extends FilledQuery<Kind, Todo> {
  /** The length of the result's periods: a name such as `Day`, or a duration such as `PT15M`. */
  inGranularity(granularity: GranularityLike): Next<Kind, Todo, 'inGranularity'> {
    return this.with({ granularity: readGranularity(toText(granularity, 'inGranularity', 'Day')) });
  }

  /**
   * Converts each value before it is aggregated. Units that differ in time, such as MW and MWh,
   * convert through the period's true length, and usually need `withAggregationRule` too.
   */
  inUnitOfMeasure(unit: UnitLike): Next<Kind, Todo> {
    return this.with({ unitOfMeasure: toText(withoutAliases(unit), 'inUnitOfMeasure', 'MWh') });
  }

  /** Takes the place of each curve's registered rule. `Undefined` gives the place back. */
  withAggregationRule(rule: AggregationRule): Next<Kind, Todo> {
    const given = toText(rule, 'withAggregationRule', 'SumAndDivide');
    return this.with({ aggregationRule: given === 'Undefined' ? undefined : given });
  }

  /**
   * Moves the bounds of periods: `GASDAY66` starts days at 06:00, and `THERMALYEAR` starts years
   * on 1 October. A row's `time` stays the unshifted label, and `start` and `end` are true.
   * For both, give both, or `{ dayStartsAt: '06:00', yearStartsIn: 10 }`. That form takes any day
   * and year start, with no transform to register. A second call replaces the first.
   */
  withTimeTransform(transform: TransformChoice, other?: TransformChoice): Next<Kind, Todo> {
    if (other !== undefined || isRecord(transform))
      return this.with({
        timeTransform: combine(other === undefined ? [transform] : [transform, other]),
      });
    const timeTransform =
      typeof transform === 'number'
        ? transform
        : toText(transform as string, 'withTimeTransform', 'GASDAY66');
    return this.with({ timeTransform });
  }

  /** Gives this value to each period that has no data. */
  withFillCustomValue(value: number): Next<Kind, Todo> {
    return this.with({ filler: { kind: 'CustomValue', value } });
  }

  /**
   * One `TimeSeries` per curve and version; for MUV, one per curve. The unit, rule and zone that the
   * query leaves open come from the registry, so the call fails if it needs them and cannot read them.
   */
  executeSeries(this: Ready<Todo, 'executeSeries'>, options?: CallOptions): Promise<CurveSeries[]>;
  async executeSeries(options?: CallOptions): Promise<CurveSeries[]> {
    const { timeZone, unitOfMeasure, aggregationRule } = this.draft;
    const namesAll = timeZone && unitOfMeasure && aggregationRule;
    const run = this.start('executeSeries', options, namesAll ? 'warnings' : 'result');
    return readSeries(run);
  }
}

/** Unknown text is kept, so that the query's own check refuses it with the other faults. */
function readGranularity(text: GranularityLike): Granularity {
  try {
    return toGranularity(text);
  } catch {
    return text as Granularity;
  }
}

/** One name for the starts of several transforms, of which no two may set the same start. */
function combine(transforms: readonly TransformChoice[]): string {
  const parts = transforms.map((each) => (typeof each === 'object' ? each : startsOfName(each)));
  const given = parts
    .flatMap((part) => Object.entries(part ?? {}))
    .filter(([, value]) => value !== undefined);
  const name = nameOfStarts(Object.fromEntries(given));
  const understood = Object.keys(startsOfName(name) ?? {}).length;
  if (understood > 0 && understood === given.length && !parts.includes(null)) return name;
  throw new ValidationError(
    `withTimeTransform() was given ${transforms.map((each) => quote(each)).join(' and ')}. Give one transform, GASDAY66 and THERMALYEAR, ` +
      "or starts such as { dayStartsAt: '06:00', yearStartsIn: 10 }, from '-23:59' to '23:59' and from 1 to 12.",
  );
}

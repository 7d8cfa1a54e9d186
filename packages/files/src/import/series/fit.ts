import { TimeSeries } from '@wellhead/series';
import { Grid, Zone } from '@wellhead/series/calendar';
import { shiftedGrid, unshiftedGrid } from '@wellhead/series/internal';
import { compatibility } from '@wellhead/units';
import { gridOfOtherSeason } from '../../times/other-season.js';
import { ImportError } from '../import-error.js';
import { labelOf } from '../names.js';
import type { ImportRequest, Spell } from '../request.js';
import type { Curve, RegisteredCurve } from '../target.js';

/** Gas days start in the morning: at 05:00 in Britain, 06:00 in Europe and 09:00 in America. */
const MORNING = /^(0[4-9]|10):00$/;

/**
 * Moves the series onto its curve's periods. A file of gas days may give their dates or their true
 * starts (06:00). Any other file that starts mid-period is refused, since its zone may be wrong.
 */
export function onCurvePeriods(
  series: TimeSeries,
  curve: RegisteredCurve | null,
  { options: { timeZone, dayStartsAt }, spell }: ImportRequest,
): TimeSeries {
  const { grid, granularity, values, unit, rule } = series;
  const shift = curve?.originalGranularity === granularity ? curve.shift : undefined;
  if (startsPeriodIn(series, grid.zone)) {
    const shifted = shift && shiftedGrid(grid, shift);
    return shifted ? TimeSeries.from({ grid: shifted, values, unit, rule }) : series;
  }
  if (shift && unshiftedGrid(grid, shift)) return series;
  const isMeant =
    dayStartsAt !== undefined || (timeZone !== undefined && MORNING.test(grid.dayStartsAt));
  if (!curve && isMeant && startsPeriodIn(series, grid.zone, grid.dayStartsAt)) return series;
  const gasDays = curve
    ? `${labelOf(curve)} has other periods, so gas days need another curve: choose one with ${spell('name')}.`
    : `If its days do start then, as gas days may, say so with ${spell('dayStartsAt')}.`;
  throw new ImportError(
    `The file starts at ${series.start}, which in ${series.timeZone} is not the start of a ` +
      `calendar period of granularity ${granularity}. Set ${spell('timeZone')} to the zone of the ` +
      `data, or write each period as its first calendar date. ${gasDays}`,
  );
}

const QUOTE_TYPES: Partial<Record<Curve['type'], string>> = {
  MarketAssessment: 'assessment',
  BidAsk: 'bidask',
};

/** A forecast needs a version, and nothing else takes one. */
export function checkType(curve: RegisteredCurve, version: string | undefined, spell: Spell): void {
  const label = labelOf(curve);
  const quoteType = QUOTE_TYPES[curve.type];
  const isVersioned = curve.type === 'VersionedTimeSerie';
  if (!isVersioned && curve.type !== 'ActualTimeSerie')
    throw new ImportError(
      `${label} is of type ${curve.type}. Name a curve of type ActualTimeSerie${quoteType ? `, or give ${spell('type')} ${quoteType}` : ''}.`,
    );
  if (!isVersioned && version !== undefined)
    throw new ImportError(
      `${label} holds actual values, which have no versions. Leave out ${spell('version')} or ${spell('versionColumn')}, or choose another curve with ${spell('name')}.`,
    );
  if (isVersioned && version === undefined)
    throw new ImportError(
      `${label} is a versioned curve. Give ${spell('version')} the time when the forecast was issued, such as 2024-01-31T06:00, or give ${spell('versionColumn')}.`,
    );
}

/** The series in an existing curve's unit. It is never resampled: that would invent or lose data. */
export function fitToCurve(series: TimeSeries, curve: RegisteredCurve, spell: Spell): TimeSeries {
  const label = labelOf(curve);
  const { originalGranularity, originalTimezone, unitOfMeasure } = curve;
  const refuse = (problem: string, check: string): ImportError =>
    new ImportError(`${problem} Check ${check}, or choose another curve with ${spell('name')}.`);

  if (series.granularity !== originalGranularity) {
    throw refuse(
      `The file's granularity is ${series.granularity}, but that of ${label} is ${originalGranularity}.`,
      `the file and ${spell('granularity')}`,
    );
  }
  // A date fits any zone, but an hour may not: Kolkata's start at half past in Berlin.
  if (series.grid.step !== null && !startsPeriodIn(series, Zone.of(originalTimezone))) {
    throw refuse(
      `${series.start} does not start a period of ${label}, which is in ${originalTimezone}.`,
      spell('timeZone'),
    );
  }
  if (series.unit === null) return series;
  if (unitOfMeasure === undefined)
    throw refuse(`The file is in ${series.unit}, but ${label} has no unit.`, spell('unit'));
  if (compatibility(series.unit, unitOfMeasure).verdict === 'never') {
    throw refuse(
      `Cannot convert the file's ${series.unit} to ${unitOfMeasure}, the unit of ${label}.`,
      spell('unit'),
    );
  }
  return series.to({ unit: unitOfMeasure });
}

function startsPeriodIn(
  { grid, granularity }: TimeSeries,
  zone: Zone,
  dayStartsAt?: string,
): boolean {
  const start = grid.edge(0);
  const own =
    gridOfOtherSeason(start, granularity, zone) ??
    Grid.containing(start, { granularity, zone, dayStartsAt });
  return own.edge(0) === start;
}

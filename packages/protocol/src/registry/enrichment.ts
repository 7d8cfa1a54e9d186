import * as z from 'zod/mini';
import { booleanParam } from '../codec/params.js';
import type { Fields } from '../codec/wire-object.js';

/** What to add to a curve's entry when it is read. */
export interface Enrichment {
  /** Adds `curveSummary`. Default: false. */
  readonly includeCurveSummary?: boolean;
  /** Adds `transform`, which the emulator sends even without this. */
  readonly includeTimeTransform?: boolean;
  /** Adds `dataQualityStatusSummary`. Default: false. */
  readonly includeDataQuality?: boolean;
  /**
   * If false, the data's range and last write count overrides and fallbacks too. Default: true. A
   * fallback counts here even if queries do not use it at the moment.
   */
  readonly skipOverrides?: boolean;
}

const flag = z.optional(booleanParam());

export const enrichmentFields = (): Fields<Enrichment> => ({
  includeCurveSummary: flag,
  includeTimeTransform: flag,
  includeDataQuality: flag,
  skipOverrides: flag,
});

import * as z from 'zod/mini';
import type { Schema } from '../codec/schema.js';
import { numberedEnum } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { wireObject } from '../codec/wire-object.js';

/** What a data quality rule looks for: missing and late points, or outlying ones. */
export const RuleType = {
  CompletenessAndFreshness: 'CompletenessAndFreshness',
  Outlier: 'Outlier',
} as const;
export type RuleType = keyof typeof RuleType;

/** `KO` if any checked point is missing, late or outlying. */
export const CheckStatus = { OK: 'OK', KO: 'KO' } as const;
export type CheckStatus = keyof typeof CheckStatus;

/** The result of several checks taken together. */
export interface QualityStatus {
  /** ISO text in UTC. */
  readonly lastCheckTime?: string;
  readonly overallStatus: CheckStatus;
  /**
   * The number of assignments, and how many of them are `KO`. In a rule's status they therefore
   * count curves.
   */
  readonly activeRulesCount: number;
  readonly failedRulesCount: number;
  /** The dates that were checked, in the curve's zone. The end is excluded. */
  readonly from?: string;
  readonly to?: string;
}

export const optionalText: Schema<string | undefined> = z.optional(z.string());
export const ruleType: Schema<RuleType> = numberedEnum('RuleType', Object.values(RuleType));
export const checkStatus: Schema<CheckStatus> = numberedEnum(
  'CheckStatus',
  Object.values(CheckStatus),
);

export const qualityStatus: Schema<QualityStatus> = named(
  'QualityStatus',
  wireObject<QualityStatus>(() => ({
    lastCheckTime: optionalText,
    overallStatus: checkStatus,
    activeRulesCount: z.int(),
    failedRulesCount: z.int(),
    from: optionalText,
    to: optionalText,
  })),
);

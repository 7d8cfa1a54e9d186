import * as z from 'zod/mini';
import { textParam } from '../codec/params.js';
import type { Schema } from '../codec/schema.js';
import { eTag, orElse } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { type Fields, wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { idParam, lineOfText } from '../registry/names.js';
import { type Page, pageOf } from '../registry/page.js';
import {
  idFilter,
  idsFilter,
  QUALITY,
  type SortedPaging,
  sortedPagingFields,
  textFilter,
} from './listing.js';
import { type RuleConfiguration, ruleConfiguration } from './rule-configuration.js';
import { type CheckStatus, checkStatus, type RuleType, ruleType } from './status.js';

/** A data quality rule to save. It checks nothing until it is assigned to a curve. */
export interface QualityRuleInput {
  /** Absent or 0 on creating: the service gives the id. */
  readonly id?: number;
  readonly name: string;
  /** The same as the configuration's type. */
  readonly type?: RuleType;
  readonly configuration: RuleConfiguration;
  /** Ignored: the service counts the versions. */
  readonly version?: number;
  /** The `eTag` of the rule as it was read. With it, an update is refused if the rule has changed since. */
  readonly eTag?: string;
}

/** A saved data quality rule. */
export interface QualityRule extends QualityRuleInput {
  readonly id: number;
  readonly type: RuleType;
  /** Rises with each update. */
  readonly version: number;
  readonly eTag: string;
  /** Over all its assignments. Absent before the first check. */
  readonly aggregatedStatus?: CheckStatus;
}

/** Which rules to list. */
export interface QualityRuleListing extends SortedPaging {
  readonly type?: RuleType;
  /** Only the rules that are assigned to this curve. */
  readonly marketDataId?: number;
  /** A part of the name, in any letter case. */
  readonly name?: string;
  readonly ruleIds?: readonly number[];
}

const inputFields = (): Fields<QualityRuleInput> => ({
  id: z.optional(z.int()),
  name: lineOfText(1, 250),
  type: z.optional(ruleType),
  configuration: ruleConfiguration,
  version: z.optional(z.int()),
  eTag: z.optional(eTag),
});
const body = named('QualityRuleInput', wireObject(inputFields));

export const qualityRule: Schema<QualityRule> = named(
  'QualityRule',
  wireObject<QualityRule>(() => ({
    ...inputFields(),
    id: z.int(),
    name: z.string(),
    type: ruleType,
    version: z.int(),
    eTag: orElse(z.string(), () => ''),
    aggregatedStatus: z.optional(checkStatus),
  })),
);

const RULES = `${QUALITY}/dqrule`;
const ONE = { path: `${RULES}/:id`, params: idParam };

/** The route that creates a quality rule. */
export const createQualityRule: Endpoint<{ body: QualityRuleInput }, QualityRule> = endpoint({
  method: 'POST',
  path: RULES,
  body,
  response: qualityRule,
});

/** The route that reads a quality rule. */
export const readQualityRule: Endpoint<{ id: number }, QualityRule> = endpoint({
  method: 'GET',
  ...ONE,
  response: qualityRule,
});

/** The route that lists quality rules. */
export const readQualityRules: Endpoint<QualityRuleListing, Page<QualityRule>> = endpoint({
  method: 'GET',
  path: RULES,
  params: wireParams<QualityRuleListing>(() => ({
    ...sortedPagingFields(),
    type: z.optional(textParam(ruleType)),
    marketDataId: idFilter,
    name: textFilter,
    ruleIds: idsFilter,
  })),
  response: pageOf(qualityRule),
});

/** The route that updates a quality rule. */
export const updateQualityRule: Endpoint<{ id: number; body: QualityRuleInput }, QualityRule> =
  endpoint({
    method: 'PUT',
    ...ONE,
    body,
    response: qualityRule,
  });

/** The route that deletes a quality rule. */
export const deleteQualityRule: Endpoint<{ id: number }, void> = endpoint({
  method: 'DELETE',
  ...ONE,
});

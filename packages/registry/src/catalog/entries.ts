import { type CallOptions, type HttpClient, ValidationError } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import type { UnitLike } from '@wellhead/units';
import { checkFields, type FieldSet } from '../fields.js';

/** A curve to register. */
export interface Registration extends Omit<api.MarketDataInput, 'unitOfMeasure'> {
  /** The unit of the stored values, such as `MW` or `EUR/MWh`. */
  readonly unitOfMeasure?: UnitLike;
}

/** A curve's whole new entry: usually one that was read, with some fields changed. */
export interface MarketDataUpdate extends Registration {
  readonly marketDataId: number;
}

/** What the service fills in is ignored, so that an entry that was read can be sent back. */
const ENTRY_FIELDS: FieldSet<api.MarketData> = {
  providerName: 'read',
  marketDataName: 'read',
  type: 'read',
  originalGranularity: 'read',
  originalTimezone: 'read',
  aggregationRule: 'read',
  unitOfMeasure: 'read',
  providerDescription: 'read',
  tags: 'read',
  path: 'read',
  transformId: 'read',
  derivedCfg: 'read',
  marketDataId: 'read',
  eTag: 'read',
  transform: 'ignored',
  created: 'ignored',
  lastUpdated: 'ignored',
  dataLastWrittenAt: 'ignored',
  dataRangeStart: 'ignored',
  dataRangeEnd: 'ignored',
};

const DERIVED_FIELDS: FieldSet<api.DerivedCfg> = {
  derivedAlgorithm: 'read',
  orderedReferencedMarketDataIds: 'read',
  transform: 'read',
  version: 'read',
};

export async function registerEntry(
  http: HttpClient,
  input: api.MarketDataInput,
  options?: CallOptions,
): Promise<api.MarketData> {
  return http.call(api.registerMarketData, { body: toBody(input, 'registerMarketData') }, options);
}

export async function updateEntry(
  http: HttpClient,
  entry: api.MarketDataInput & { readonly marketDataId: number },
  options?: CallOptions,
): Promise<api.MarketData> {
  const body = toBody(entry, 'updateMarketData');
  if (body.type === 'MarketAssessment' && body.aggregationRule !== 'Undefined')
    throw new ValidationError(
      `aggregationRule is ${api.quote(body.aggregationRule)}, but a MarketAssessment has none. Give Undefined.`,
    );
  return http.call(api.updateMarketData, { id: entry.marketDataId, body }, options);
}

export async function updateDerived(
  http: HttpClient,
  {
    id,
    cfg,
    force,
  }: { readonly id: number; readonly cfg: api.DerivedCfg; readonly force: boolean },
  options?: CallOptions,
): Promise<api.MarketData> {
  const request = { id, force, body: toDerivedBody(cfg, 'updateDerivedConfiguration') };
  // Checks the arguments before the read is sent.
  http.encode(api.updateDerivedConfiguration, request);
  // The caller may change its lists while the read is under way.
  const body = structuredClone(request.body);
  const curve = await http.call(api.readMarketDataById, { id }, options);
  const fault = api.findDerivedUpdateFault(curve, body);
  if (fault) throw new ValidationError(fault);
  return http.call(api.updateDerivedConfiguration, { ...request, body }, options);
}

export function readEntryById(
  http: HttpClient,
  id: number,
  options?: CallOptions,
): Promise<api.MarketData | null> {
  return http.find(api.readMarketDataById, { id }, options);
}

export function readEntryByName(
  http: HttpClient,
  names: api.MarketDataIdentifier,
  options?: CallOptions,
): Promise<api.MarketData | null> {
  return http.find(api.readMarketDataByName, names, options);
}

export function deleteEntry(http: HttpClient, id: number, options?: CallOptions): Promise<void> {
  return http.call(api.deleteMarketData, { id }, options);
}

function toBody(input: api.MarketDataInput, method: string): api.MarketDataInput {
  checkFields(input, ENTRY_FIELDS, method, '{ providerName, marketDataName, type, … }');
  return {
    ...input,
    marketDataId: input.marketDataId ?? 0,
    eTag: input.eTag || undefined,
    aggregationRule: input.aggregationRule ?? 'Undefined',
    derivedCfg: input.derivedCfg && toDerivedBody(input.derivedCfg, method),
  };
}

function toDerivedBody(cfg: api.DerivedCfg, method: string): api.DerivedCfg {
  checkFields(cfg, DERIVED_FIELDS, method, '{ derivedAlgorithm, orderedReferencedMarketDataIds }');
  return { ...cfg, version: cfg.version ?? 1 };
}

import { type CallOptions, type HttpClient, ValidationError } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import { knownFields } from '@wellhead/protocol/internal';
import { type UnitLike, withoutAliases } from '@wellhead/units';
import { checkFields } from '../fields.js';

/** A curve to register. */
export interface Registration extends Omit<api.MarketDataInput, 'unitOfMeasure'> {
  /** The unit of the stored values, such as `MW` or `EUR/MWh`. */
  readonly unitOfMeasure?: UnitLike;
}

/** A curve's whole new entry: usually one that was read, with some fields changed. */
export interface MarketDataUpdate extends Registration {
  readonly marketDataId: number;
}

/** Checks an entry, resolves its unit's alias, and adds what the official SDKs always send. */
export function entryBody(input: Registration, method: string): api.MarketDataInput {
  checkFields(input, method, {
    fields: knownFields(api.registerMarketData, 'body'),
    ignored: knownFields(api.registerMarketData, 'response'),
    example: '{ providerName, marketDataName, type, … }',
  });
  return {
    ...input,
    marketDataId: input.marketDataId ?? 0,
    eTag: input.eTag || undefined,
    aggregationRule: input.aggregationRule ?? 'Undefined',
    unitOfMeasure: input.unitOfMeasure && withoutAliases(input.unitOfMeasure),
    derivedCfg: input.derivedCfg && derivedBody(input.derivedCfg, method),
  };
}

export function entryUpdateBody(entry: MarketDataUpdate): api.MarketDataInput {
  const body = entryBody(entry, 'updateMarketData');
  if (body.type !== 'MarketAssessment' || body.aggregationRule === 'Undefined') return body;
  throw new ValidationError(
    `aggregationRule is ${api.quote(body.aggregationRule)}, but a MarketAssessment has none. Give Undefined.`,
  );
}

/** Reads the curve first, to refuse a change that its algorithm does not allow. */
export async function updateDerived(
  http: HttpClient,
  { id, cfg, force }: { id: number; cfg: api.DerivedCfg; force: boolean },
  options?: CallOptions,
): Promise<api.MarketData> {
  const input = { id, force, body: derivedBody(cfg, 'updateDerivedConfiguration') };
  http.encode(api.updateDerivedConfiguration, input);
  // A copy, since the caller may change its lists while the curve is being read.
  const body = structuredClone(input.body);
  const curve = await http.call(api.readMarketDataById, { id }, options);
  const fault = api.findDerivedUpdateFault(curve, body);
  if (fault) throw new ValidationError(fault);
  return http.call(api.updateDerivedConfiguration, { id, force, body }, options);
}

function derivedBody(cfg: api.DerivedCfg, method: string): api.DerivedCfg {
  checkFields(cfg, method, {
    fields: knownFields(api.updateDerivedConfiguration, 'body'),
    example: '{ derivedAlgorithm, orderedReferencedMarketDataIds }',
  });
  return { ...cfg, version: cfg.version ?? 1 };
}

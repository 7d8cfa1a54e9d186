import { type CallOptions, type HttpClient, ValidationError } from '@wellhead/http';
import { checkBodyFields, checkFields } from '@wellhead/http/internal';
import * as api from '@wellhead/protocol';
import { knownFields } from '@wellhead/protocol/internal';
import { AggregationRule } from '@wellhead/series';
import { type UnitLike, withoutAliases } from '@wellhead/units';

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

/** An assessment may be registered with a rule, but the C# SDK requires `Undefined` in an update. */
export function entryUpdateBody(entry: MarketDataUpdate): api.MarketDataInput {
  const body = entryBody(entry, 'updateMarketData');
  const hasIdleRule =
    body.type === 'MarketAssessment' && Object.hasOwn(AggregationRule, body.aggregationRule ?? '');
  return hasIdleRule ? { ...body, aggregationRule: 'Undefined' } : body;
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
  checkBodyFields(
    cfg,
    method,
    api.updateDerivedConfiguration,
    '{ derivedAlgorithm, orderedReferencedMarketDataIds }',
  );
  return { ...cfg, version: cfg.version ?? 1 };
}

/** Checks the fields of a transform's trial. The route refuses any other fault. */
export function validationBody(
  request: api.DerivedTransformQueryValidation,
): api.DerivedTransformQueryValidation {
  const [method, route] = ['derivedTransformQueryValidation', api.derivedTransformQueryValidation];
  checkBodyFields(request, method, route, '{ transform, data }');
  checkFields(request.data, method, {
    fields: knownFields(route, 'body', 'data'),
    example: 'data as { type, rows }',
  });
  return request;
}

/**
 * One change to a curve's entry. Where `value` can be null, that clears the field. `EnableTag` and
 * `DisableTag` add or remove one value of a tag.
 */
export type Operation = api.Operation<UnitLike>;
/** Changes to make, in order, to each of some curves. */
export type Operations = api.Operations<UnitLike>;

/** Checks the operations' fields, and resolves unit aliases. The route refuses any other fault. */
export function operationsBody(operations: Operations): api.Operations {
  checkBodyFields(operations, 'performOperations', api.performOperations, '{ ids, operationList }');
  const { ids, operationList: list } = operations;
  // A misspelt eTag would turn off the check for concurrent changes.
  for (const target of Array.isArray(ids) ? ids : [])
    checkFields(target, 'performOperations', {
      fields: knownFields(api.performOperations, 'body', 'ids'),
      example: 'each of the ids as { id, eTag }',
    });
  return {
    ids,
    operationList: Array.isArray(list) ? list.map(resolveAlias) : list,
  } as api.Operations;
}

function resolveAlias(operation: Operation): Operation {
  if (operation?.type !== 'UpdateUnitOfMeasure' || !operation.params?.value) return operation;
  return { ...operation, params: { value: withoutAliases(operation.params.value) } };
}

/** Checks a time transform's fields, and adds what the official SDKs always send. */
export function transformBody(
  input: api.TimeTransformInput,
  method: string,
): api.TimeTransformInput {
  checkBodyFields(input, method, api.registerTimeTransform, '{ name, period, positiveShift }');
  const { type = 'SimpleShift', id = 0, positiveShift = '', negativeShift = '' } = input;
  const eTag = input.eTag || undefined;
  return { ...input, type, id, eTag, definedBy: 'User', positiveShift, negativeShift };
}

/** Checks a saved search, and adds what the official SDKs always send. */
export function filterBody(input: api.CustomFilterInput, method: string): api.CustomFilterInput {
  checkBodyFields(input, method, api.createFilter, '{ name, searchText, filters }');
  return { ...input, id: input.id ?? 0, eTag: input.eTag || undefined };
}

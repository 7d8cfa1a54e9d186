import * as api from '@wellhead/protocol';
import { requireCurve, requireCurveNamed } from '../engine/registry/curve.js';
import { describeCurve } from '../engine/registry/describe-curve.js';
import { register } from '../engine/registry/register.js';
import { search } from '../engine/registry/search.js';
import { type Handler, handle } from './handler.js';

export const REGISTRY_HANDLERS: readonly Handler[] = [
  handle(api.registerMarketData, (tenant, { body }) => register(tenant, body)),
  handle(api.readMarketDataById, (tenant, { id }) =>
    tenant.read(async (snapshot) => describeCurve(snapshot, await requireCurve(snapshot, id))),
  ),
  handle(api.readMarketDataByName, (tenant, names) =>
    tenant.read(async (snapshot) =>
      describeCurve(snapshot, await requireCurveNamed(snapshot, names)),
    ),
  ),
  handle(api.searchFacet, search),
  handle(api.checkConversion, (_, { inputUnitsOfMeasure, targetUnitOfMeasure }) =>
    api.WIRE_UNITS.checkConversion(inputUnitsOfMeasure, targetUnitOfMeasure),
  ),
];

import * as api from '@wellhead/protocol';
import { requireCurve, requireCurveNamed } from '../engine/registry/curve.js';
import * as filters from '../engine/registry/custom-filters.js';
import { deleteCurve } from '../engine/registry/delete-curve.js';
import { describeCurve } from '../engine/registry/describe-curve.js';
import { performOperations } from '../engine/registry/operations.js';
import { toPage } from '../engine/registry/page.js';
import { register } from '../engine/registry/register.js';
import { search } from '../engine/registry/search.js';
import * as transforms from '../engine/registry/time-transforms.js';
import { update, updateDerivedConfiguration } from '../engine/registry/update.js';
import { offeringArrowUpserts } from './arrow-upserts.js';
import { type Handler, handle } from './handler.js';

export const REGISTRY_HANDLERS: readonly Handler[] = [
  handle(api.registerMarketData, (tenant, { body }) => register(tenant, body)),
  handle(api.readMarketDataById, (tenant, { id }) =>
    tenant.read(async (snapshot) => describeCurve(snapshot, await requireCurve(snapshot, id))),
  ),
  offeringArrowUpserts(
    handle(api.readMarketDataByName, (tenant, names) =>
      tenant.read(async (snapshot) =>
        describeCurve(snapshot, await requireCurveNamed(snapshot, names)),
      ),
    ),
  ),
  handle(api.updateMarketData, (tenant, { id, body }) => update(tenant, id, body)),
  handle(api.deleteMarketData, (tenant, { id }) => deleteCurve(tenant, id)),
  // Derived values are computed on read, so there is never a rebuild for `force` to override.
  handle(api.updateDerivedConfiguration, (tenant, { id, body }) =>
    updateDerivedConfiguration(tenant, id, body),
  ),
  handle(api.performOperations, (tenant, { body }) => performOperations(tenant, body)),
  handle(api.searchFacet, search),
  handle(api.checkConversion, (_, { inputUnitsOfMeasure, targetUnitOfMeasure }) =>
    api.WIRE_UNITS.checkConversion(inputUnitsOfMeasure, targetUnitOfMeasure),
  ),

  handle(api.registerTimeTransform, (tenant, { body }) =>
    tenant.write((writing) => transforms.registerTimeTransform(writing, body)),
  ),
  handle(api.readTimeTransform, (tenant, { id }) =>
    tenant.read((snapshot) => transforms.requireTimeTransform(snapshot, id)),
  ),
  handle(api.readTimeTransforms, (tenant, listing) =>
    tenant.read(async (snapshot) =>
      toPage(await transforms.listTimeTransforms(snapshot, listing.userDefined), listing),
    ),
  ),
  handle(api.updateTimeTransform, (tenant, { id, body }) =>
    tenant.write((writing) => transforms.updateTimeTransform(writing, id, body)),
  ),
  handle(api.deleteTimeTransform, (tenant, { id }) =>
    tenant.write((writing) => transforms.deleteTimeTransform(writing, id)),
  ),

  handle(api.createFilter, (tenant, { body }) =>
    tenant.write((writing) => filters.createFilter(writing, body)),
  ),
  handle(api.readFilter, (tenant, { id }) =>
    tenant.read((snapshot) => filters.requireFilter(snapshot, id)),
  ),
  handle(api.readFilters, async (tenant, paging) =>
    toPage(await tenant.read(filters.listFilters), paging),
  ),
  handle(api.updateFilter, (tenant, { id, body }) =>
    tenant.write((writing) => filters.updateFilter(writing, id, body)),
  ),
  handle(api.removeFilter, (tenant, { id }) =>
    tenant.write((writing) => filters.removeFilter(writing, id)),
  ),
];

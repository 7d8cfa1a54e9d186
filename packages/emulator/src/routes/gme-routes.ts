import { extract } from '../engine/gme/extract.js';
import { listOperators, listUnits } from '../engine/gme/names.js';
import { writeOffers } from '../engine/gme/offer-store.js';
import {
  deleteConfiguration,
  listConfigurations,
  putConfiguration,
  readConfiguration,
} from '../engine/gme/unit-configurations.js';
import { handlers } from './handler.js';

export const GME_HANDLERS = handlers({
  extractOffers: extract,
  upsertOffers: (tenant, { body }) => writeOffers(tenant, body),
  readOperators: listOperators,
  readUnits: listUnits,
  readUnitConfigurations: listConfigurations,
  readUnitConfiguration: (tenant, { unit }) => readConfiguration(tenant, unit),
  upsertUnitConfiguration: (tenant, { unit, body }) => putConfiguration(tenant, unit, body),
  deleteUnitConfiguration: (tenant, { unit }) => deleteConfiguration(tenant, unit),
});

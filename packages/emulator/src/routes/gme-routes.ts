import * as api from '@wellhead/protocol';
import { extract } from '../engine/gme/extract.js';
import { listOperators, listUnits } from '../engine/gme/names.js';
import { writeOffers } from '../engine/gme/offer-store.js';
import {
  deleteConfiguration,
  listConfigurations,
  putConfiguration,
  readConfiguration,
} from '../engine/gme/unit-configurations.js';
import { type Handler, handle } from './handler.js';

export const GME_HANDLERS: readonly Handler[] = [
  handle(api.extractOffers, extract),
  handle(api.upsertOffers, (tenant, { body }) => writeOffers(tenant, body)),
  handle(api.readOperators, listOperators),
  handle(api.readUnits, listUnits),
  handle(api.readUnitConfigurations, listConfigurations),
  handle(api.readUnitConfiguration, (tenant, { unit }) => readConfiguration(tenant, unit)),
  handle(api.upsertUnitConfiguration, (tenant, { unit, body }) =>
    putConfiguration(tenant, unit, body),
  ),
  handle(api.deleteUnitConfiguration, (tenant, { unit }) => deleteConfiguration(tenant, unit)),
];

import type { SeedCurve } from '@wellhead/protocol';
import { openApiDocument } from '@wellhead/protocol/internal/server';
import { handlers } from './handler.js';

export const CONTROL_HANDLERS = handlers({
  seedCurves: (_, { body }, { controls }) => controls.seed(body as SeedCurve),
  resetTenant: (_, __, { controls }) => controls.reset(),

  readClock: (tenant) => ({ now: new Date(tenant.now()).toISOString() }),
  setClock: (_, { body }, { controls }) => controls.clock.set(body.now),
  advanceClock: (_, { body }, { controls }) => controls.clock.advance(body.ms),
  resetClock: (_, __, { controls }) => controls.clock.reset(),

  readRequestLog: (_, __, { controls }) => controls.requests.list(),
  clearRequestLog: (_, __, { controls }) => controls.requests.clear(),

  addFault: (_, { body }, { controls }) => controls.faults.add(body),
  readFaults: (_, __, { controls }) =>
    controls.faults.list().map((fault) => ({ ...fault, route: fault.route?.toString() })),
  clearFaults: (_, __, { controls }) => controls.faults.clear(),

  readStrict: (_, __, { controls }) => ({ strict: controls.strict.get() }),
  setStrict: (_, { body }, { controls }) => controls.strict.set(body.strict),

  readHealth: () => ({ status: 'ok' }),
  readOpenApi: (_, __, { caller }) => openApiDocument(caller.baseUrl),
});

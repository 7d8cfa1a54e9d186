import { isRecord } from '@wellhead/protocol';
import type { RouteDefinition } from '@wellhead/protocol/internal';
import { applyDeeply, perRow } from './by-schema.js';
import type { Sender } from './caller.js';

/**
 * Python cannot read a curve that is derived by an SQL transform, and one such curve would spoil
 * a whole search. It is shown the curve without that configuration.
 */
function hideSqlTransform(cfg: unknown): unknown {
  return isRecord(cfg) && cfg.DerivedAlgorithm === 'Transform' ? undefined : cfg;
}

const repairForPython = perRow('response', (schema) =>
  applyDeeply<void>(schema, ({ title }) => (title === 'DerivedCfg' ? hideSqlTransform : undefined)),
);

/** An answer's JSON value, in a form that this SDK can read. */
export function repairAnswer(json: unknown, row: RouteDefinition, sdk: Sender): unknown {
  const repair = sdk === 'python' && repairForPython(row);
  return repair ? repair(json) : json;
}

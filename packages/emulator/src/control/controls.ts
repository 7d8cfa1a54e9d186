import { addFault, type FaultSpec } from '@wellhead/protocol';
import type { Fault } from '../faults/fault-list.js';
import type { Tenants } from './tenants.js';

export interface TenantControls {
  readonly faults: {
    add(fault: FaultSpec): Fault;
    list(): Fault[];
    clear(): void;
  };
}

export function controlsOf(tenants: Tenants, name: string): TenantControls {
  return {
    faults: {
      add: (fault) =>
        tenants.override(name).faults.add(addFault.decodeRequest({ params: {}, body: fault }).body),
      list: () => tenants.faultsOf(name)?.list() ?? [],
      clear: () => tenants.faultsOf(name)?.clear(),
    },
  };
}

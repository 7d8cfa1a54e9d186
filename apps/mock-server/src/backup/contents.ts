import type { StoreRecord } from '@wellhead/emulator/store';
import { count } from '../count.js';

/** A transaction needs a tenant, even for `scanAllTenants` and `replaceAllTenants`. */
export const ANY_TENANT = 'default';

/** A count of what a store or a dump holds, to tell the user. */
export class Contents {
  records = 0;
  #curves = 0;
  #writes = 0;
  readonly #tenants = new Set<string>();

  static async of(records: AsyncIterable<StoreRecord>): Promise<Contents> {
    const contents = new Contents();
    for await (const record of records) contents.add(record);
    return contents;
  }

  add(record: StoreRecord): void {
    this.records++;
    this.#tenants.add(record.tenant);
    if (record.kind === 'document' && record.collection === 'curve') this.#curves++;
    if (record.kind === 'write') this.#writes++;
  }

  toString(): string {
    const writes = count(this.#writes, 'logged write');
    return `${count(this.#tenants.size, 'tenant')}, ${count(this.#curves, 'curve')} and ${writes}`;
  }
}

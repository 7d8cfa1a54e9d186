import { ValidationError } from '@wellhead/http';
import { type MarketData, quote, type Search, type Upsert } from '@wellhead/protocol';

/** Every field of `Input`, so that the compiler asks for each new one. */
type FieldSet<Input> = Readonly<Record<keyof Input, 'read' | 'ignored'>>;

/** What the service fills in is ignored, so that an entry that was read can be copied. */
export const REGISTRATION_FIELDS: FieldSet<MarketData> = {
  providerName: 'read',
  marketDataName: 'read',
  type: 'read',
  originalGranularity: 'read',
  originalTimezone: 'read',
  aggregationRule: 'read',
  unitOfMeasure: 'read',
  providerDescription: 'read',
  tags: 'read',
  path: 'read',
  marketDataId: 'read',
  eTag: 'read',
  created: 'ignored',
  lastUpdated: 'ignored',
  dataLastWrittenAt: 'ignored',
  dataRangeStart: 'ignored',
  dataRangeEnd: 'ignored',
};

export const UPSERT_FIELDS: FieldSet<Upsert> = {
  id: 'read',
  timezone: 'read',
  rows: 'read',
  downloadedAt: 'read',
  keepNulls: 'read',
  upsertMode: 'read',
  deferCommandExecution: 'read',
  deferDataGeneration: 'read',
};

export const SEARCH_FIELDS: FieldSet<Search> = {
  searchText: 'read',
  filters: 'read',
  sorts: 'read',
  page: 'read',
  pageSize: 'read',
  doNotLoadAdditionalInfo: 'read',
};

/** The codecs drop what they do not know, so a misspelt unit or rule would be lost in silence. */
export function refuseUnknownFields<Input>(
  given: object,
  fields: FieldSet<Input>,
  method: string,
): void {
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined || Object.hasOwn(fields, key)) continue;
    const known = Object.entries(fields).flatMap(([name, use]) => (use === 'read' ? [name] : []));
    throw new ValidationError(`${method}() has no field ${quote(key)}. Use: ${known.join(', ')}.`);
  }
}

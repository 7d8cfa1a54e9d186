import * as z from 'zod/mini';
import { list } from '../codec/list.js';
import { textParam } from '../codec/params.js';
import { rule } from '../codec/schema.js';
import { date, eTag, listOf, orElse } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type Page, pageOf } from '../registry/page.js';
import { GenerationType } from './enums.js';
import { GME, gmeName } from './listing.js';
import { type UnitSearch, unitSearch } from './names.js';

/** What a unit runs on from one date up to, but not including, another. */
export interface GenerationTypeMapping {
  readonly generationType: GenerationType;
  readonly from: string;
  readonly to: string;
}

/** What a unit has run on over time. Its mappings must not overlap. */
export interface UnitConfiguration {
  readonly unit: string;
  readonly mappings: readonly GenerationTypeMapping[];
  /** The `eTag` as it was read. With it, a write is refused if the configuration has changed since. */
  readonly eTag?: string;
}

function findMappingFault(mappings: readonly GenerationTypeMapping[]): string | undefined {
  let end = '';
  for (const { from, to } of [...mappings].sort((a, b) => (a.from < b.from ? -1 : 1))) {
    if (to <= from) return `The mapping from ${from} ends on ${to}. Give a later end.`;
    if (from < end) return `Two mappings cover ${from}. End one where the next starts.`;
    end = to;
  }
  return undefined;
}

const mapping = wireObject<GenerationTypeMapping>(() => ({
  generationType: z.enum(GenerationType),
  from: date,
  to: date,
}));

// What another server holds is read as it is, overlaps included.
const stored = named(
  'UnitConfiguration',
  wireObject<UnitConfiguration>(() => ({
    unit: z.string(),
    mappings: orElse(listOf(mapping), () => []),
    eTag: z.optional(eTag),
  })),
);

const MAPPINGS = `${GME}/unitconfigurationmappings`;
const ofUnit = {
  path: `${MAPPINGS}/:unit`,
  params: wireParams<{ unit: string }>(() => ({ unit: textParam(gmeName) })),
};

/** The route that lists GME unit configurations. */
export const readUnitConfigurations: Endpoint<UnitSearch, Page<UnitConfiguration>> = endpoint({
  method: 'GET',
  path: MAPPINGS,
  params: unitSearch,
  response: pageOf(stored),
});

/** The route that reads a GME unit configuration. */
export const readUnitConfiguration: Endpoint<{ unit: string }, UnitConfiguration> = endpoint({
  method: 'GET',
  ...ofUnit,
  response: stored,
});

/** The route that writes a GME unit configuration. */
export const upsertUnitConfiguration: Endpoint<
  { unit: string; body: UnitConfiguration },
  UnitConfiguration
> = endpoint({
  method: 'PUT',
  ...ofUnit,
  body: wireObject<UnitConfiguration>(() => ({
    unit: gmeName,
    mappings: list(mapping).check(rule(findMappingFault)),
    eTag: z.optional(eTag),
  })),
  response: stored,
});

/** The route that deletes a GME unit configuration. */
export const deleteUnitConfiguration: Endpoint<{ unit: string }, void> = endpoint({
  method: 'DELETE',
  ...ofUnit,
});

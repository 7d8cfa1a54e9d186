import {
  type GenerationTypeMapping,
  OFFER_FIELDS,
  type OfferExtract,
  type OfferGroup,
  type Page,
  type PublicOffer,
  UnitType,
} from '@wellhead/protocol';
import type { Tenant } from '../tenant.js';
import { sortedPage } from './listing.js';
import { readGroups } from './offer-store.js';
import { allConfigurations } from './unit-configurations.js';

/** The fields that all offers of a group share. */
type Terms = PublicOffer & { readonly unit: string; readonly operator: string };

const TIME_ORDER = ['hour', 'quarter', 'period'];

/** The matching offers, sorted as the query asks, then by time, then in the order written. */
export async function extract(tenant: Tenant, query: OfferExtract): Promise<Page<PublicOffer>> {
  const [groups, configurations] = await tenant.read(
    async (snapshot) =>
      [await readGroups(snapshot, query), await allConfigurations(snapshot)] as const,
  );
  const mappings = new Map(configurations.map(({ unit, mappings }) => [unit, mappings]));
  const offers = groups.flatMap((group): PublicOffer[] => {
    const terms = termsOf(group, query.date, mappings.get(group.unitReference));
    return matches(terms, query) ? group.data.map((datum) => ({ ...terms, ...datum })) : [];
  });
  const sort = [...(query.sort ?? []), ...TIME_ORDER];
  return sortedPage(offers, OFFER_FIELDS, { ...query, sort }, tenant.limits);
}

function termsOf(
  group: OfferGroup,
  date: string,
  mappings: readonly GenerationTypeMapping[] = [],
): Terms {
  const { purpose, status, market, zone, scope, baType, granularity, offerType, blockId } = group;
  const mapping = mappings.find(({ from, to }) => from <= date && date < to);
  return {
    purpose,
    status,
    market,
    zone,
    scope,
    baType,
    granularity,
    offerType,
    blockId,
    operator: group.operator,
    unit: group.unitReference,
    unitType: unitTypeOf(group.unitReference),
    generationType: mapping?.generationType ?? 'UNKNOWN',
  };
}

/** Reads the unit's type from the start of its code (`UP_TURBIGO_4`). An upsert has no such field. */
function unitTypeOf(unit: string): UnitType {
  const code = unit.toUpperCase();
  return (
    Object.values(UnitType).find((type) => code.startsWith(`${type.toUpperCase()}_`)) ?? 'UNKNOWN'
  );
}

function matches(terms: Terms, query: OfferExtract): boolean {
  const enums = ['market', 'scope', 'baType', 'zone', 'unitType', 'generationType'] as const;
  return (
    isNamed(terms.operator, query.operators) &&
    isNamed(terms.unit, query.unit) &&
    enums.every((field) => query[field]?.some((value) => value === terms[field]) ?? true)
  );
}

/** Whether a name is in the list. A URL splits lists at commas, so `A,B` also matches `A`, `B`. */
function isNamed(name: string, names: readonly string[] | undefined): boolean {
  return names === undefined || `,${names.join()},`.includes(`,${name},`);
}

import * as z from 'zod/mini';
import { textParam } from '../codec/params.js';
import type { Schema } from '../codec/schema.js';
import { wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type Page, pageOf } from '../registry/page.js';
import { GME, type GmeListing, listingFields } from './listing.js';

/** A company that makes offers. */
export interface GmeOperator {
  readonly id: number;
  readonly operator: string;
}

/** A plant or a point of consumption that offers are made for. */
export interface GmeUnit {
  readonly id: number;
  readonly unit: string;
}

/** Which operators to list. */
export interface OperatorSearch extends GmeListing {
  /** Text that the operator's name must hold. */
  readonly operatorFilter?: string;
}

/** Which units to list. */
export interface UnitSearch extends GmeListing {
  /** Text that the unit's name must hold. */
  readonly unitFilter?: string;
}

const filter = z.optional(textParam(z.string()));

export const unitSearch: Schema<UnitSearch> = wireParams<UnitSearch>(() => ({
  ...listingFields(),
  unitFilter: filter,
}));

/** The route that lists GME operators. */
export const readOperators: Endpoint<OperatorSearch, Page<GmeOperator>> = endpoint({
  method: 'GET',
  path: `${GME}/enums/operators`,
  params: wireParams<OperatorSearch>(() => ({ ...listingFields(), operatorFilter: filter })),
  response: pageOf(wireObject<GmeOperator>(() => ({ id: z.int(), operator: z.string() }))),
});

/** The route that lists GME units. */
export const readUnits: Endpoint<UnitSearch, Page<GmeUnit>> = endpoint({
  method: 'GET',
  path: `${GME}/enums/units`,
  params: unitSearch,
  response: pageOf(wireObject<GmeUnit>(() => ({ id: z.int(), unit: z.string() }))),
});

import * as z from 'zod/mini';
import type { Schema } from '../codec/schema.js';
import { described, named } from '../codec/wire-form.js';
import { type Fields, wireObject } from '../codec/wire-object.js';
import { BAType, GenerationType, Market, Purpose, Scope, Status, UnitType, Zone } from './enums.js';

/** What is offered for one period. Quantities are in MWh or MW, as published; prices in EUR/MWh. */
export interface OfferFigures {
  /** The hour of the Italian day, counted from 1: up to 23 or 25 when the clocks change. */
  readonly hour?: number;
  readonly quarter?: number;
  readonly period?: number;
  readonly quantity?: number;
  readonly awardedQuantity?: number;
  readonly energyPrice?: number;
  readonly awardedPrice?: number;
  readonly meritOrder?: number;
  readonly partialQuantityAccepted?: boolean;
  readonly adjQuantity?: number;
  readonly adjEnergyPrice?: number;
  readonly transactionReference?: string;
  readonly gridSupplyPoint?: string;
  readonly bilateral?: boolean;
  /** Local times with no offset, such as `2024-01-31T06:00:00`. */
  readonly submittedAt?: string;
  readonly timestamp?: string;
  readonly prezzoUnitario?: number;
  readonly minimumAcceptanceRatio?: number;
  readonly prodotto?: string;
}

/** What the offers of one group have in common. */
export interface OfferTerms {
  readonly purpose: Purpose;
  readonly status: Status;
  readonly market: Market;
  readonly zone: Zone;
  readonly scope: Scope;
  readonly baType: BAType;
  readonly granularity?: string;
  readonly offerType?: string;
  readonly blockId?: string;
}

/** One published offer. What was not published is absent. */
export interface PublicOffer extends OfferTerms, OfferFigures {
  /** The day of delivery, such as `2024-01-31`. */
  readonly date?: string;
  readonly unit?: string;
  readonly operator?: string;
  readonly unitType: UnitType;
  readonly generationType: GenerationType;
}

const text = z.optional(z.string());
const number = z.optional(z.number());
const whole = z.optional(z.int());
const flag = z.optional(z.boolean());

export const FIGURE_NAMES = { adjQuantity: 'ADJQuantity', adjEnergyPrice: 'ADJEnergyPrice' };
export const TERM_NAMES = { baType: 'BAType' };

export const figureFields: Fields<OfferFigures> = {
  hour: whole,
  quarter: whole,
  period: whole,
  quantity: number,
  awardedQuantity: number,
  energyPrice: number,
  awardedPrice: number,
  meritOrder: number,
  partialQuantityAccepted: flag,
  adjQuantity: number,
  adjEnergyPrice: number,
  transactionReference: text,
  gridSupplyPoint: text,
  bilateral: flag,
  submittedAt: text,
  timestamp: text,
  prezzoUnitario: number,
  minimumAcceptanceRatio: number,
  prodotto: text,
};

const OLD_MARKETS = new Map<unknown, Market>([
  ['GMP_ASTA', 'MGP_ASTA'],
  ['GMP_Cont', 'MGP_Cont'],
]);

/** An earlier revision of Artesian misspelt two markets. They are read as today's. */
export const market: Schema<Market> = described(
  z.codec(z.unknown(), z.enum(Market), {
    decode: (wire) => OLD_MARKETS.get(wire) ?? (wire as Market),
    encode: (name) => name,
  }),
  { like: z.enum(Market) },
);

export const termFields: Fields<OfferTerms> = {
  purpose: z.enum(Purpose),
  status: z.enum(Status),
  market,
  zone: z.enum(Zone),
  scope: z.enum(Scope),
  baType: z.enum(BAType),
  granularity: text,
  offerType: text,
  blockId: text,
};

export const offerFields: Fields<PublicOffer> = {
  date: text,
  unit: text,
  operator: text,
  unitType: z.enum(UnitType),
  generationType: z.enum(GenerationType),
  ...termFields,
  ...figureFields,
};

export const publicOffer: Schema<PublicOffer> = named(
  'PublicOffer',
  wireObject<PublicOffer>(() => offerFields, {
    ...TERM_NAMES,
    ...FIGURE_NAMES,
  }),
);

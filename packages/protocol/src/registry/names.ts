import * as z from 'zod/mini';
import { numberParam } from '../codec/params.js';
import { rule, type Schema } from '../codec/schema.js';
import { positiveInteger } from '../codec/values.js';
import { exactObject, wireObject, wireParams } from '../codec/wire-object.js';

/** A curve, by the two names that it was registered under. */
export interface MarketDataIdentifier {
  readonly provider: string;
  readonly name: string;
}

/** One line of text, with no space around it. */
export function lineOfText(shortest: number, longest: number): z.ZodMiniString<string> {
  return z.string().check(
    rule((text) => {
      if (text.length < shortest || text.length > longest)
        return `Give ${shortest} to ${longest} characters.`;
      if (text !== text.trim()) return 'Remove the space around it.';
      return /[^\S ]|\p{Cc}|\p{Cs}/u.test(text)
        ? 'Remove its tabs, line breaks and other control characters.'
        : undefined;
    }),
  );
}

/** Text without the characters that separate the items of a list or a `name:value` pair. */
export function plainText(shortest: number, longest: number): Schema<string> {
  return lineOfText(shortest, longest).check(
    rule((text) =>
      /['",:;]/.test(text) ? 'Remove its quotes, commas, colons and semicolons.' : undefined,
    ),
  );
}

export const providerName: Schema<string> = plainText(1, 50);
export const curveName: Schema<string> = lineOfText(1, 250);

export const identifier: Schema<MarketDataIdentifier> = wireObject<MarketDataIdentifier>(() => ({
  provider: providerName,
  name: curveName,
}));

/** The `:id` in a path. */
export const idParam: Schema<{ id: number }> = wireParams<{ id: number }>(() => ({
  id: numberParam(positiveInteger),
}));

/** The id field of something that is being created: absent, or 0. */
export const noIdYet: Schema<number | undefined> = z.optional(
  z.int().check(rule((id) => (id === 0 ? undefined : 'Leave it out: the service gives the id.'))),
);

/** A curve, by its id or by its provider and name. */
export type CurveKey = number | MarketDataIdentifier;

export const curveKey: Schema<CurveKey> = z.union(
  [
    positiveInteger,
    exactObject<MarketDataIdentifier>(() => ({ provider: providerName, name: curveName })),
  ],
  "Give a curve's id, or { provider, name }.",
);

import { type MarketDataIdentifier, quote } from '@wellhead/protocol';

const MOST_LISTED = 5;

/** Keeps a warning about hundreds of curves readable. */
export function listSome(items: readonly string[]): string {
  const listed = items.slice(0, MOST_LISTED).join(', ');
  return items.length > MOST_LISTED ? `${listed} and ${items.length - MOST_LISTED} more` : listed;
}

export function nameOf({ provider, name }: MarketDataIdentifier): string {
  return quote(`${provider}/${name}`);
}

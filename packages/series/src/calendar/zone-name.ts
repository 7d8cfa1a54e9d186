import { BoundedCache } from '../bounded-cache.js';
import { SeriesError, show } from '../series-error.js';

// Runtimes also accept offsets and Java's abbreviations, under which BST is Bangladesh.
const IANA_SHAPE = /^(?!SystemV\/)[a-z][\w+/-]{1,63}$/i;
const IANA_THREE_LETTERS = /^(?:CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)$/i;

// Every request's zone is checked, and asking the runtime builds a formatter.
const lookedUp = new BoundedCache<string, string | null>(1024);

/** The one name that the runtime has for an IANA zone and all its aliases. */
export function canonicalZoneName(name: string): string {
  // Loading the runtime's zone data takes tens of milliseconds, which UTC can do without.
  if (name === 'UTC') return name;
  const canonical = looksLikeIanaName(name) ? lookedUp.get(name, lookUp) : null;
  if (canonical !== null) return canonical;
  throw new SeriesError(
    'UNKNOWN_TIME_ZONE',
    `Unknown time zone ${show(name)}. Use an IANA name, such as "Europe/Berlin" or "UTC".`,
  );
}

function looksLikeIanaName(name: unknown): boolean {
  if (typeof name !== 'string' || !IANA_SHAPE.test(name)) return false;
  return name.length !== 3 || IANA_THREE_LETTERS.test(name);
}

function lookUp(timeZone: string): string | null {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone;
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

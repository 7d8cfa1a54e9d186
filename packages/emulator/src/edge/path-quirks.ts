import { Granularity } from '@wellhead/series';
import { parseTime } from '@wellhead/series/calendar';
import { asLocalTime, asPeriod, spelledAs } from './spelling.js';

const GRANULARITIES: readonly string[] = Object.values(Granularity);
const asKeyword = spelledAs([
  ...GRANULARITIES,
  ...['Week', 'Month', 'Quarter', 'Year'].flatMap((unit) => [`Rolling${unit}`, `${unit}ToDate`]),
  ...['MUV', 'Version', 'LastOfDays', 'LastOfMonths', 'MostRecent'],
]);

/** The segments of a path, from the service's prefix on, as the protocol spells them. */
export function tidySegments(segments: readonly string[]): readonly string[] {
  const route = segments.slice(0, 3);
  const [service, , kind] = route.map((segment) => segment.toLowerCase());
  const rest = segments.slice(3);
  if (service === 'gmepublicoffer' && kind === 'extract')
    return [...route, ...rest.map((segment) => segment.toUpperCase())];
  if (service !== 'query') return segments;

  const spelled = rest.map((text) => asPeriod(asKeyword(text)).replace(/^last(?=\d+$)/i, 'Last'));
  const end = kind === 'vts' ? spelled.findIndex((text) => GRANULARITIES.includes(text)) : -1;
  if (end < 0) return [...route, ...spelled];
  return [...route, ...tidySelector(spelled.slice(0, end)), ...spelled.slice(end)];
}

function tidySelector(selector: readonly string[]): readonly string[] {
  // The JS SDK leaves the word out, and gives only the range.
  if (/^(?:$|\d|PT?-?\d)/.test(selector[0] ?? '')) return tidySelector(['MostRecent', ...selector]);
  const [word = '', ...range] = selector;
  const isTimed = word === 'Version' || range.some((text) => parseTime(text)?.hasClock);
  return isTimed ? [word, ...range.map(asLocalTime)] : selector;
}

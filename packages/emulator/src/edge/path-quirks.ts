import { type Params, RelativeInterval } from '@wellhead/protocol';
import { Granularity } from '@wellhead/series';
import { parseTime } from '@wellhead/series/calendar';
import { type ParamSchemas, spellValue } from './param-quirks.js';
import { asLocalTime, asPeriod, spelledAs } from './spelling.js';

const GRANULARITIES: readonly string[] = Object.values(Granularity);
const asKeyword = spelledAs([
  ...GRANULARITIES,
  ...Object.values(RelativeInterval),
  ...['MUV', 'Version', 'LastOfDays', 'LastOfMonths', 'MostRecent'],
]);

/** The parameters that a route's path pattern takes from these segments, as the protocol spells them. */
export function pathParams(
  pattern: string,
  segments: readonly string[],
  schemas: ParamSchemas,
): Params {
  const params: Record<string, readonly string[]> = {};
  for (const [index, placeholder] of pattern.split('/').entries()) {
    const name = placeholder.slice(1);
    const schema = schemas[name] ?? {};
    if (placeholder.startsWith(':')) params[name] = [spellValue(segments[index] ?? '', schema)];
    if (placeholder.startsWith('*'))
      params[name] = spellSegments(segments.slice(index), schema.format);
  }
  return params;
}

function spellSegments(segments: readonly string[], format: string | undefined): readonly string[] {
  if (format !== 'window' && format !== 'versions-and-window') return segments;
  const spelled = segments.map((text) =>
    asPeriod(asKeyword(text)).replace(/^last(?=\d+$)/i, 'Last'),
  );
  const end = format === 'window' ? -1 : spelled.findIndex((text) => GRANULARITIES.includes(text));
  return end < 0 ? spelled : [...tidySelector(spelled.slice(0, end)), ...spelled.slice(end)];
}

function tidySelector(selector: readonly string[]): readonly string[] {
  // The JS SDK leaves out the word MostRecent, and gives only the range.
  if (/^(?:$|\d|PT?-?\d)/.test(selector[0] ?? '')) return tidySelector(['MostRecent', ...selector]);
  const [word = '', ...range] = selector;
  const isTimed = word === 'Version' || range.some((text) => parseTime(text)?.hasClock);
  return isTimed ? [word, ...range.map(asLocalTime)] : selector;
}

import { checkWireBody, type RouteDefinition } from '@wellhead/protocol/internal';
import { repairBody } from '../edge/body-quirks.js';
import { readLimits } from '../engine/limits.js';
import { Refusal } from '../engine/refusal.js';
import { JsonWeight } from './json-weight.js';
import { readText } from './read-body.js';

/** The memory that a parsed body may take for each byte of the limit. Rows of a series take under 3. */
const MEMORY_PER_BYTE = 3.25;
const QUICKLY_PARSED_BYTES = 16 * 2 ** 20;
/** Most bodies are shorter than this. They cannot be too heavy, and are never weighed. */
const UNWEIGHED_LENGTH = 2 ** 20;

/** Reads and parses a body, unless parsing it would take more memory than the limit stands for. */
export async function readJson(
  request: Request,
  limit: number,
  row: RouteDefinition,
): Promise<unknown> {
  const maxBytes = MEMORY_PER_BYTE * Math.max(limit, readLimits().bodyBytes);
  const weight = new JsonWeight();
  const unweighed: string[] = [];
  let text = '';
  await readText(request, limit, (block) => {
    text += block;
    unweighed.push(block);
    if (text.length > UNWEIGHED_LENGTH) for (const each of unweighed.splice(0)) weight.add(each);
  });
  // A large body of tiny values is seldom valid. A sample finds its first fault without the long parse.
  if (weight.bytes > Math.max(QUICKLY_PARSED_BYTES, MEMORY_PER_BYTE * text.length)) {
    const sample = parseSample(weight.sampleOf(text));
    if (sample !== undefined) checkWireBody(row, repairBody(sample, row, {}));
  }
  if (weight.bytes <= maxBytes) return parse(text);
  throw new Refusal(
    'too-large',
    `The body has so many values that reading it would take more than ${Math.round(maxBytes / 2 ** 20)} MiB of memory. Send it in parts.`,
  );
}

function parse(text: string): unknown {
  try {
    return text.trim() === '' ? undefined : JSON.parse(text);
  } catch (error) {
    throw new Refusal('invalid', `The body is not JSON: ${(error as Error).message}.`);
  }
}

/** A syntax error is not reported, because its position would not be that in the body. */
function parseSample(text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

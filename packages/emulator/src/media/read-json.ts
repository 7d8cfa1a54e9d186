import { checkWireBody, type RouteDefinition } from '@wellhead/protocol/internal';
import { repairBody } from '../edge/body-quirks.js';
import { readLimits } from '../engine/limits.js';
import { Refusal } from '../engine/refusal.js';
import { JsonWeight } from './json-weight.js';
import { readText } from './read-body.js';

/** The memory that a parsed body may take for each byte of the limit. Rows of a series take under 3. */
const MEMORY_PER_BYTE = 3.25;
/** The most memory that one character of JSON can take. */
const MAX_WEIGHT_PER_CHARACTER = 56;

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
    // Most bodies are too short to be too heavy, and are never weighed.
    if (text.length * MAX_WEIGHT_PER_CHARACTER > maxBytes)
      for (const each of unweighed.splice(0)) weight.add(each);
  });
  if (weight.bytes <= maxBytes) return parse(text);

  // Such a body is seldom valid, and its first fault says more than its size does.
  const sample = parseSample(weight.sampleOf(text));
  if (sample !== undefined) checkWireBody(row, repairBody(sample, row, {}));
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

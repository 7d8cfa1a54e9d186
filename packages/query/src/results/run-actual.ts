import type { CallOptions, HttpClient } from '@wellhead/http';
import {
  type ActualRow,
  actualQuery,
  decodeActualRow,
  ProtocolError,
  quote,
  WELLHEAD_JSON,
} from '@wellhead/protocol';
import type { QueryPlan } from '../builders/steps.js';
import { partialCoverage } from '../warnings/partial-coverage.js';
import { unknownId } from '../warnings/unknown-id.js';
import { wrongRule } from '../warnings/wrong-rule.js';
import { type CurveRows, fetchCurves } from './fetch-curves.js';
import type { QueryMetadata } from './query-metadata.js';

const actualRows = {
  ...actualQuery,
  accept: `${WELLHEAD_JSON}, application/json;q=0.9`,
  decodeResponse(body: unknown): ActualRow[] {
    if (Array.isArray(body)) return body.map(decodeActualRow);
    throw new ProtocolError(
      `It is ${body === undefined ? 'empty' : quote(body)}, not a list of rows.`,
    );
  },
};

/** Fetches the rows, and gives the warnings that they call for. */
export async function runActual(
  http: HttpClient,
  plan: QueryPlan,
  metadata: QueryMetadata,
  options: CallOptions | undefined,
): Promise<readonly CurveRows<ActualRow>[]> {
  const { curves: references, ...spec } = plan;
  // A faulty query is refused before any name is looked up, so a stand-in id has to do.
  http.encode(actualRows, { ...spec, ids: [1] });

  const fetchRows = (ids: readonly number[]): Promise<ActualRow[]> =>
    http.call(actualRows, { ...spec, ids }, options);
  const fetched = await fetchCurves(http, references, fetchRows, options);
  const { curves } = fetched;

  const warnings = [
    await unknownId(fetched, metadata),
    await wrongRule(curves, plan, metadata),
    partialCoverage(curves),
  ];
  for (const warning of warnings) if (warning) http.warn(warning);
  return curves;
}

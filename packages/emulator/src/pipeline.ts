import { type Endpoint, isRecord, type Route, type Upsert } from '@wellhead/protocol';
import { definitionOf, encodeLateProblem, type Upserts } from '@wellhead/protocol/internal';
import { ROUTES } from '@wellhead/protocol/internal/server';
import { controlsOf, type TenantControls } from './control/controls.js';
import { seed } from './control/seed.js';
import type { Tenants } from './control/tenants.js';
import { repairAnswer } from './edge/answer-quirks.js';
import { anyCaller, authenticate, refuseIfLimited } from './edge/caller.js';
import { decodeUpsertInParts, decodeUpsertsInParts } from './edge/decode-in-parts.js';
import { corruptionProblem } from './edge/problems.js';
import { repairRequest } from './edge/repair-request.js';
import { explainDamage } from './engine/check/describe-damage.js';
import { paceOf } from './engine/history/pace.js';
import type { Limits } from './engine/limits.js';
import { AnswerWarnings } from './engine/recording/answer-warnings.js';
import type { Flights } from './engine/recording/flights.js';
import { Recorder } from './engine/recording/recorder.js';
import type { Upstream } from './engine/recording/upstream.js';
import { Refusal } from './engine/refusal.js';
import { forRequest, type Tenant } from './engine/tenant.js';
import { isAbandoned } from './faults/dropped-connection-error.js';
import type { BodyMemory } from './media/body-memory.js';
import { decodeBody, encodeAnswer } from './media/codecs.js';
import { encodeListsLater } from './media/long-lists.js';
import { type Answer, isStreamed } from './routes/answer.js';
import type { Handler } from './routes/handler.js';
import { recordRequest } from './routes/record-request.js';
import { isCorruption } from './store/damage.js';
import { requireDocumented, requireHosted } from './strict/documented.js';

export interface Settings {
  readonly tenants: Tenants;
  readonly apiKeys: readonly string[];
  readonly limits: Limits;
  readonly bodyMemory: BodyMemory;
  readonly arrowFromRows?: number | undefined;
  readonly onError: (error: unknown) => void;
  readonly recording?: { readonly upstream: Upstream; readonly flights: Flights };
}

/** Answers one request in five steps: authenticate, decode, repair, handle, encode. */
export async function serve(
  request: Request,
  route: Route<unknown> & Partial<Endpoint<unknown, unknown>>,
  handler: Handler<unknown, unknown>,
  { tenants, apiKeys, limits, bodyMemory, arrowFromRows, onError, recording }: Settings,
): Promise<Response> {
  const row = definitionOf(route);

  const caller = row.isPublic
    ? anyCaller(request)
    : await authenticate(request, { apiKeys, tenants });
  // Whoever sets the clock decides when a key expires, and when its day ends.
  if (row.isControl && row.access === 'write') refuseIfLimited(caller, 'change the test controls');
  const isStrict = !row.isControl && tenants.isStrict(caller.tenant);
  if (isStrict) requireHosted(row, request);

  const opened = tenants.open(caller.tenant);
  const recorder =
    recording && new Recorder(opened, caller.tenant, recording.upstream, recording.flights);
  const warnings = new AnswerWarnings();
  const tenant = forRequest(
    {
      ...opened,
      isDue: recorder?.isDue,
      refreshMs: recording?.upstream.refreshMs,
      warn: warnings.add,
    },
    () => isAbandoned(request),
  );
  const controls = controlsThrough(tenant, tenants, caller.tenant);
  const decoding = { limit: limits.bodyBytes, memory: bodyMemory.share(), pace: paceOf(tenant) };
  try {
    const { body, columns } = await decodeBody(request, row, decoding);
    const input = await pacedInputOf(body);

    const respond = async (): Promise<Response> => {
      const output = await handler(tenant, input, { caller, controls, columns });
      const answer = isStreamed(output) ? output : answerOf(output);
      const types = row.answerTypes.filter(({ hosted }) => hosted || !isStrict);
      return encodeAnswer(answer, request, types, {
        tenant,
        arrowFromRows,
        onError: onLateFailure,
      });
    };
    if (recorder) await recordRequest(recorder, route, input);
    return warnings.addTo(await (recorder ? recorder.withData(respond) : respond()));
  } catch (error) {
    throw await explainDamage(tenant, error);
  } finally {
    decoding.memory.free();
  }

  function pacedInputOf(body: unknown): unknown {
    const { pace } = decoding;
    if (route === ROUTES.upsertData)
      return decodeUpsertInParts(body, (part) => inputOf(part) as { body: Upsert }, pace);
    if (route === ROUTES.upsertTogether)
      return decodeUpsertsInParts(body, (part) => inputOf(part) as { body: Upserts }, pace);
    return inputOf(body);
  }

  function inputOf(body: unknown): unknown {
    const received = repairRequest(request, row, body);
    const input = route.decodeRequest(received);
    if (isStrict) requireDocumented(row, received);
    return input;
  }

  function answerOf(output: unknown): Answer {
    const encode = (part: unknown): unknown =>
      repairAnswer(route.encodeResponse?.(part), row, request);
    const isPaged = route === ROUTES.searchFacet || route === ROUTES.readCurveRange;
    return isPaged && isRecord(output)
      ? encodeListsLater(output, encode)
      : { json: encode(output) };
  }

  async function onLateFailure(cause: unknown): Promise<Uint8Array | undefined> {
    const error = await explainDamage(tenant, cause);
    // A query that stops because its client has left is no failure.
    if (!(error instanceof Refusal && isAbandoned(request))) onError(error);
    // Another client might overlook the problem, so its answer is broken off.
    if (!isCorruption(error) || caller.sdk !== 'wellhead') return undefined;
    return encodeLateProblem(corruptionProblem(error));
  }
}

/** Controls that write through the request's tenant, so that they too can be abandoned. */
function controlsThrough(tenant: Tenant, tenants: Tenants, name: string): TenantControls {
  return {
    ...controlsOf(tenants, name),
    seed: (curves) => seed(tenant, curves),
    reset: async () => {
      await tenant.write((writing) => writing.wipe());
      tenants.forget(name);
    },
  };
}

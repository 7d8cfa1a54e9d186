import { Hono } from 'hono';
import { CONTROL_ROUTES, HEALTH_ROUTE } from './control/control-routes.js';
import { controlsOf } from './control/controls.js';
import type { Tenants } from './control/tenants.js';
import { isAbandoned } from './edge/abandoned.js';
import { requireApiKey } from './edge/api-key.js';
import { nearestRoute } from './edge/nearest-route.js';
import { problemFor } from './edge/problems.js';
import { readJsonBody } from './edge/read-body.js';
import { receive } from './edge/receive.js';
import { routingPath, splitPath } from './edge/request-path.js';
import { suitToSender } from './edge/response-quirks.js';
import { refuseUnsupported } from './edge/unsupported.js';
import type { Limits } from './engine/limits.js';
import { Refusal } from './engine/refusal.js';
import { type Handler, jsonOrNothing } from './routes/handler.js';
import { HANDLERS } from './routes/index.js';
import {
  isOwnRoute,
  refuseArrowBody,
  refuseOwnRoute,
  requireDocumented,
  withoutNegotiation,
} from './strict/documented.js';

interface Settings {
  readonly tenants: Tenants;
  readonly apiKeys: readonly string[];
  readonly limits: Limits;
  readonly onError: (error: unknown) => void;
}

/** Joins the edge, the controls, the routes and the engine. */
export function createApp(settings: Settings): Hono {
  const { tenants, apiKeys, limits, onError } = settings;
  const app = new Hono({ getPath: (request) => routingPath(request.url) });
  app.get(`/${HEALTH_ROUTE.path}`, () => Response.json({ status: 'ok' }));
  app.use(requireApiKey(apiKeys), refuseUnsupported);

  for (const { method, path, answer } of CONTROL_ROUTES) {
    app.on(method, `/${path}`, async ({ req: { raw: request } }) => {
      const controls = controlsOf(tenants, splitPath(request.url).tenant);
      return jsonOrNothing(await answer(controls, await readJsonBody(request, limits.bodyBytes)));
    });
  }
  for (const handler of HANDLERS) {
    const pattern = handler.path.toLowerCase().replace(/\*\w+$/, '*');
    app.on(handler.method, `/${pattern}`, ({ req }) => serve(handler, req.raw, settings));
  }

  app.notFound(({ req }) => {
    const nearest = nearestRoute(req, [...HANDLERS, ...CONTROL_ROUTES, HEALTH_ROUTE]);
    const message = `There is no route ${req.method} ${new URL(req.url).pathname}. The nearest is ${nearest}.`;
    return problemFor(new Refusal('not-found', message), onError);
  });
  app.onError((error) => problemFor(error, onError));
  return app;
}

async function serve(
  handler: Handler,
  request: Request,
  { tenants, limits, onError }: Settings,
): Promise<Response> {
  const { tenant, segments } = splitPath(request.url);
  const isStrict = tenants.isStrict(tenant);
  if (isStrict && isOwnRoute(handler)) refuseOwnRoute(handler.method, segments.join('/'));
  if (isStrict) refuseArrowBody(request);
  const response = await handler.answer(await receive(request, handler, segments, limits), {
    tenant: { ...tenants.open(tenant), isAbandoned: () => isAbandoned(request) },
    request: isStrict ? withoutNegotiation(request) : request,
    checkInput: isStrict ? requireDocumented : undefined,
    onError: (error) => {
      if (!(error instanceof Refusal && isAbandoned(request))) onError(error);
    },
  });
  return suitToSender(response, request, handler.path);
}

import { Hono } from 'hono';
import { CONTROL_ROUTES, HEALTH_PATH } from './control/control-routes.js';
import { controlsOf } from './control/controls.js';
import type { Tenants } from './control/tenants.js';
import { requireApiKey } from './edge/api-key.js';
import { problemFor } from './edge/problems.js';
import { readJsonBody } from './edge/read-body.js';
import { receive } from './edge/receive.js';
import { routingPath, splitPath } from './edge/request-path.js';
import { suitToSender } from './edge/response-quirks.js';
import { refuseUnsupported } from './edge/unsupported.js';
import type { Limits } from './engine/limits.js';
import { Refusal } from './engine/refusal.js';
import { jsonOrNothing } from './routes/handler.js';
import { HANDLERS } from './routes/index.js';

interface Settings {
  readonly tenants: Tenants;
  readonly apiKeys: readonly string[];
  readonly limits: Limits;
  readonly onError: (error: unknown) => void;
}

/** Joins the edge, the routes and the engine. */
export function createApp(settings: Settings): Hono {
  const app = new Hono({ getPath: (request) => routingPath(request.url) });
  const { tenants, limits, onError } = settings;
  app.get(`/${HEALTH_PATH}`, () => Response.json({ status: 'ok' }));
  app.use(requireApiKey(settings.apiKeys), refuseUnsupported);

  for (const { method, path, answer } of CONTROL_ROUTES) {
    app.on(method, `/${path}`, async ({ req: { raw: request } }) => {
      const controls = controlsOf(tenants, splitPath(request.url).tenant);
      const hasBody = method === 'POST' || method === 'PUT';
      const body = hasBody ? await readJsonBody(request, limits.bodyBytes) : undefined;
      return jsonOrNothing(await answer(controls, body));
    });
  }

  for (const handler of HANDLERS) {
    const pattern = handler.path.toLowerCase().replace(/\*\w+$/, '*');
    app.on(handler.method, `/${pattern}`, async ({ req: { raw: request } }) => {
      const { tenant, segments } = splitPath(request.url);
      const received = await receive(request, handler, segments, settings.limits);
      const response = await handler.answer(received, {
        onError,
        tenant: tenants.open(tenant),
        request,
      });
      return suitToSender(response, request, handler.path);
    });
  }

  app.notFound(({ req }) => {
    const { pathname } = new URL(req.url);
    return problemFor(
      new Refusal(
        'not-found',
        `There is no route ${req.method} ${pathname}. Routes start with query/v1.0, v2.1 or gmepublicoffer/v2.0.`,
      ),
      settings.onError,
    );
  });
  app.onError((error) => problemFor(error, settings.onError));
  return app;
}

import { definitionOf } from '@wellhead/protocol/internal';
import { ROUTES } from '@wellhead/protocol/internal/server';
import { HonoBase } from 'hono/hono-base';
import { TrieRouter } from 'hono/router/trie-router';
import type { RequestNotes } from './control/intercept.js';
import { authenticate } from './edge/caller.js';
import { ignoredParams, knownParams } from './edge/ignored-params.js';
import { problemFor } from './edge/problems.js';
import { routingPath } from './edge/request-path.js';
import { refuseUnknownRoute } from './edge/unknown-route.js';
import { type Settings, serve } from './pipeline.js';
import type { Handler, RouteName } from './routes/handler.js';
import { HANDLERS } from './routes/index.js';

type App = HonoBase<{ Bindings: { settings: Settings; notes: RequestNotes } }>;

/** It holds no state, so all emulators share it: building it takes longer than a small query. */
let app: App | undefined;

/** The router: it sends each route in the table through the pipeline, with its handler. */
export async function routeRequest(
  request: Request,
  settings: Settings,
  notes: RequestNotes,
): Promise<Response> {
  app ??= createApp();
  return app.fetch(request, { settings, notes });
}

function createApp(): App {
  const app: App = new HonoBase({ getPath: (request) => routingPath(request.url) });
  // Hono's default would first build a router that cannot hold our paths, and then take this one.
  app.router = new TrieRouter();
  for (const [name, route] of Object.entries(ROUTES)) {
    const pattern = route.path.toLowerCase().replace(/\*\w+$/, '*');
    const handler = HANDLERS[name as RouteName] as Handler<unknown, unknown>;
    app.on(route.method, `/${pattern}`, ({ req, env: { settings, notes } }) => {
      const row = definitionOf(route);
      const names = ignoredParams(req.url, row);
      if (names.length > 0) notes.ignored = { names, known: knownParams(row) };
      return serve(req.raw, route, handler, settings);
    });
  }
  app.all('*', async ({ req, env }) => {
    await authenticate(req.raw, env.settings);
    return refuseUnknownRoute(req.raw);
  });
  app.onError((error, { env }) => problemFor(error, env.settings.onError));
  return app;
}

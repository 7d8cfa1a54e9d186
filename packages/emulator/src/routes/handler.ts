import type { Endpoint, Method, ReceivedRequest, Route } from '@wellhead/protocol';
import type { Tenant } from '../engine/tenant.js';

/** What a route's answer can depend on, besides its decoded input. */
export interface Exchange {
  readonly tenant: Tenant;
  readonly request: Request;
  /** Throws for decoded input that the tenant does not take. */
  readonly checkInput?: (input: unknown) => void;
  readonly onError: (error: unknown) => void;
}

export interface Handler {
  readonly method: Method;
  readonly path: string;
  answer(received: ReceivedRequest, exchange: Exchange): Promise<Response>;
}

/** A route that makes its own response. */
export function handleRoute<Input>(
  route: Route<Input>,
  respond: (input: Input, exchange: Exchange) => Promise<Response>,
): Handler {
  return {
    method: route.method,
    path: route.path,
    answer: async (received, exchange) => {
      const input = route.decodeRequest(received);
      exchange.checkInput?.(input);
      return respond(input, exchange);
    },
  };
}

/** A route that answers with one JSON value, or with a bare 204 when it has none. */
export function handle<Input, Output>(
  endpoint: Endpoint<Input, Output>,
  work: (tenant: Tenant, input: Input) => Promise<Output> | Output,
): Handler {
  return handleRoute(endpoint, async (input, { tenant }) =>
    jsonOrNothing(endpoint.encodeResponse(await work(tenant, input))),
  );
}

export function jsonOrNothing(body: unknown): Response {
  return body === undefined ? new Response(null, { status: 204 }) : Response.json(body);
}

import { decode, encode, type Schema } from './codec/schema.js';
import { type Params, toUrl } from './codec/url.js';

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

/** A request as a client sends it. */
export interface WireRequest {
  readonly method: Method;
  /** Path and query string, relative to the base URL, with no leading slash. */
  readonly url: string;
  /** To be sent as JSON, unless it is a `Uint8Array`. */
  readonly body?: unknown;
  /** The media type of a body of bytes. */
  readonly contentType?: string;
}

/** A request as a server receives it, with the path's parameters among `params`. */
export interface ReceivedRequest {
  readonly params: Params;
  readonly body?: unknown;
}

/** The request side of a route. Both directions check the value and throw a `ProtocolError`. */
export interface Route<Input> {
  readonly method: Method;
  /** `:name` stands for one segment, and a final `*name` for all that remain. */
  readonly path: string;
  /** Whether sending it twice has the effect of sending it once. */
  readonly safeToRepeat: boolean;
  encodeRequest(input: Input): WireRequest;
  decodeRequest(request: ReceivedRequest): Input;
}

/** A route and its answer, written once for client and server. `Output` is `void` for a 204. */
export interface Endpoint<Input, Output> extends Route<Input> {
  encodeResponse(output: Output): unknown;
  decodeResponse(body: unknown): Output;
}

/** `Input` holds the parameters by name, and the body as `body`. */
interface RouteDefinition<Parameters, Body> {
  readonly method: Method;
  readonly path: string;
  readonly safeToRepeat?: boolean;
  readonly params?: Schema<Parameters>;
  readonly body?: Schema<Body>;
}

type InputOf<Parameters, Body> = [Body] extends [never]
  ? Parameters
  : Parameters & { readonly body: Body };

export function route<Parameters = unknown, Body = never>(
  definition: RouteDefinition<Parameters, Body>,
): Route<InputOf<Parameters, Body>> {
  type Input = InputOf<Parameters, Body>;
  const { method, path, params, body, safeToRepeat = method !== 'POST' } = definition;
  return {
    method,
    path,
    safeToRepeat,
    encodeRequest: (input: Input): WireRequest => ({
      method,
      url: toUrl(path, params ? (encode(params, input) as Params) : {}),
      ...(body && { body: encode(body, (input as { body: Body }).body) }),
    }),
    decodeRequest: (request: ReceivedRequest): Input =>
      ({
        ...(params && decode(params, request.params)),
        ...(body && { body: decode(body, request.body) }),
      }) as Input,
  };
}

export function endpoint<Parameters = unknown, Body = never, Output = void>(
  definition: RouteDefinition<Parameters, Body> & { readonly response?: Schema<Output> },
): Endpoint<InputOf<Parameters, Body>, Output> {
  const { response } = definition;
  return {
    ...route(definition),
    encodeResponse: (output: Output): unknown => response && encode(response, output),
    decodeResponse: (body: unknown): Output => (response && decode(response, body)) as Output,
  };
}

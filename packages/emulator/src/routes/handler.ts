import type { Endpoint, Route } from '@wellhead/protocol';
import type { ROUTES } from '@wellhead/protocol/internal/server';
import type { TenantControls } from '../control/controls.js';
import type { Caller } from '../edge/caller.js';
import type { Tenant } from '../engine/tenant.js';
import type { DecodedBody } from '../media/codec.js';
import type { RowStream } from './answer.js';

/** What a handler may need besides the tenant's data and the route's input. */
export interface Call extends Pick<DecodedBody, 'columns'> {
  readonly caller: Caller;
  /** The clock, faults and other controls of the caller's tenant. */
  readonly controls: TenantControls;
}

/** Does a route's work. Its input has been checked, and the pipeline encodes its output. */
export type Handler<Input, Output> = (
  tenant: Tenant,
  input: Input,
  call: Call,
) => Output | Promise<Output>;

export type RouteName = keyof typeof ROUTES;

/** A list may also be streamed, row by row or in slices. */
type Streamable<Output> = Output extends readonly (infer Row)[]
  ? Output | RowStream<Row> | RowStream<Row[]>
  : Output;

/** A handler for each route in the table, typed by that route. */
export type Handlers = {
  readonly [Name in RouteName]: (typeof ROUTES)[Name] extends Endpoint<infer Input, infer Output>
    ? Handler<Input, Streamable<Output>>
    : (typeof ROUTES)[Name] extends Route<infer Input>
      ? Handler<Input, unknown>
      : never;
};

/** Types each handler of one file by the route whose name it has. */
export function handlers<Name extends RouteName>(
  byName: Pick<Handlers, Name>,
): Pick<Handlers, Name> {
  return byName;
}

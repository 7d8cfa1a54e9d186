import * as z from 'zod/mini';
import { numberListParam, numberParam, type Params, textParam } from '../codec/params.js';
import { decode, encode, type Schema } from '../codec/schema.js';
import { positiveInteger, timeZone } from '../codec/values.js';
import { type Fields, wireParams } from '../codec/wire-object.js';
import { type Route, route } from '../endpoint.js';
import { ProtocolError } from '../protocol-error.js';
import {
  type CustomFill,
  type Filler,
  fillerOfParams,
  fillerSchema,
  fillerToParams,
} from './filler.js';
import type { QuerySpec } from './query-specs.js';
import { queryWindow, windowOfSegments, windowToSegments } from './window.js';

/** Some of a query's fields, and their place in the URL. Both directions check them. */
export interface QueryPart<Value> {
  write(value: Value): Params;
  read(params: Params): Value;
}

/** Fields that are one parameter each. */
export function flatPart<Value>(
  fields: Fields<Value>,
  names: { readonly [Key in keyof Value]?: string },
): QueryPart<Value> {
  const schema = wireParams(fields, names);
  return {
    write: (value) => encode(schema, value) as Params,
    read: (params) => decode(schema, params),
  };
}

/** Fields that are spread over several parameters or segments. */
export function nestedPart<Value>(schema: Schema<Value>, part: QueryPart<Value>): QueryPart<Value> {
  return {
    write: (value) => part.write(decode(schema, value)),
    read: (params) => decode(schema, part.read(params)),
  };
}

export function fillerPart<Custom>(
  custom: CustomFill<Custom>,
): QueryPart<{ readonly filler?: Filler<Custom> }> {
  return nestedPart(z.object({ filler: z.optional(fillerSchema(custom)) }), {
    write: ({ filler }) => fillerToParams(filler, custom),
    read: (params) => {
      const filler = fillerOfParams(params, custom);
      return filler ? { filler } : {};
    },
  });
}

const windowPart = nestedPart<Pick<QuerySpec, 'window'>>(z.object({ window: queryWindow }), {
  write: ({ window }) => ({ window: windowToSegments(window) }),
  read: ({ window = [] }) => ({ window: windowOfSegments(window) }),
});

const curvesPart = flatPart<Omit<QuerySpec, 'window'>>(
  {
    ids: z.optional(numberListParam(z.array(positiveInteger).check(z.minLength(1)))),
    filterId: z.optional(numberParam(positiveInteger)),
    timeZone: z.optional(textParam(timeZone)),
  },
  { ids: 'id', timeZone: 'tz' },
);

function findCurvesFault({ ids, filterId }: QuerySpec): string | undefined {
  if (ids && filterId !== undefined) return 'A query has both ids and a filterId. Give only one.';
  if (ids || filterId !== undefined) return undefined;
  return 'ids is missing. Give a list of ids or a filter: in a URL, id=100000001 or filterId=7.';
}

/** A query's route: curves, window and zone, and the parts that its kind adds. */
export function queryRoute<Spec extends QuerySpec>(
  path: string,
  ownParts: readonly { write(spec: Spec): Params; read(params: Params): Partial<Spec> }[],
  findFault: (spec: Spec) => string | undefined = () => undefined,
): Route<Spec> {
  const parts = [windowPart, curvesPart, ...ownParts];
  const plain = route<Params>({ method: 'GET', path, params: z.custom<Params>() });
  const checked = (spec: Spec): Spec => {
    const fault = findCurvesFault(spec) ?? findFault(spec);
    if (fault) throw new ProtocolError(fault);
    return spec;
  };
  return {
    ...plain,
    encodeRequest: (spec) => {
      const params = Object.assign({}, ...parts.map((part) => part.write(spec)));
      checked(spec);
      return plain.encodeRequest(params);
    },
    decodeRequest: ({ params }) =>
      checked(Object.assign({}, ...parts.map((part) => part.read(params)))),
  };
}

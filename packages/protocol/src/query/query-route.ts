import * as z from 'zod/mini';
import { checkField } from '../codec/schema.js';
import { asBoolean, asNumber, escaped, type Params, toUrl } from '../codec/url.js';
import { timeZone } from '../codec/values.js';
import { define, type Route, type RouteDefinition } from '../endpoint.js';
import { ProtocolError } from '../protocol-error.js';
import { countingNumber, listField, type QueryField, singleField } from './query-field.js';
import type { QuerySpec } from './query-specs.js';
import { windowField } from './window.js';

type QueryFields<Spec, Key extends keyof Spec> = {
  readonly [Name in Key]-?: QueryField<Spec[Name]>;
};

const SOME_IDS = 'Give a list of one id or more.';
const ids = z.array(countingNumber, SOME_IDS).check(z.minLength(1, SOME_IDS));
const flag = z.optional(z.boolean());

const COMMON_FIELDS: QueryFields<QuerySpec, keyof QuerySpec> = {
  window: windowField,
  ids: listField('id', z.optional(ids), asNumber),
  filterId: singleField('filterId', z.optional(countingNumber), asNumber),
  timeZone: singleField('tz', z.optional(timeZone)),
  skipOverrides: singleField('skipOverrides', flag, asBoolean),
  includeOverrideDetails: singleField('includeOverrideDetails', flag, asBoolean),
};

function findCurvesFault(spec: Partial<QuerySpec>, isDraft: boolean): string | undefined {
  const { ids, filterId } = spec;
  if (ids && filterId !== undefined) return 'A query has both ids and a filterId. Give only one.';
  if (ids || filterId !== undefined) return undefined;
  if (isDraft && !('ids' in spec || 'filterId' in spec)) return undefined;
  return 'ids is missing. Give a list of ids or a filter: in a URL, id=100000001 or filterId=7.';
}

interface QueryRow<Spec>
  extends Pick<RouteDefinition, 'path'>,
    Partial<Pick<RouteDefinition, 'answerTypes' | 'pathShapes'>> {
  /** What this kind of query has besides curves, a window and a zone. */
  readonly fields: QueryFields<Spec, Exclude<keyof Spec, keyof QuerySpec>>;
  /** For a `path` whose last parameter holds several: the finer pattern, and how to split it so. */
  readonly subdivided?: { readonly path: string; split(params: Params): Params };
  /** Gives the form of a checked query that the most servers understand. */
  readonly simplify?: (spec: Spec) => Spec;
  /** A rule across the fields. It also sees drafts. */
  readonly findFault?: (spec: Partial<Spec>) => string | undefined;
}

const CHECKS = /* @__PURE__ */ new WeakMap<
  RouteDefinition,
  (spec: never, isDraft: boolean) => void
>();

/** Makes a route of a query's row. `endpoint` cannot, since one field of a query can fill many parameters. */
export function queryRoute<Spec extends QuerySpec>(row: QueryRow<Spec>): Route<Spec> {
  const { fields: ownFields, subdivided, simplify, findFault, ...facts } = row;
  const { path, pathShapes = windowShapes(path) } = row;
  const fields = Object.entries({ ...COMMON_FIELDS, ...ownFields }) as [
    keyof Spec & string,
    QueryField<unknown>,
  ][];
  const check = (spec: Spec, isDraft = false): Spec => {
    for (const [key, { schema }] of fields) {
      // Most fields are left out, and a query is checked three times on its way.
      if (spec[key] === undefined && schema.def.type === 'optional') continue;
      if (!isDraft || key in spec) checkField(schema, spec[key], key);
      // Refuses text that no URL can hold.
      if (isDraft)
        for (const item of [spec[key]].flat()) if (typeof item === 'string') escaped(item);
    }
    const fault = findCurvesFault(spec, isDraft) ?? findFault?.(spec);
    if (fault) throw new ProtocolError(fault);
    return spec;
  };
  const properties = Object.assign({}, ...fields.map(([, field]) => field.params));
  const params = { type: 'object', properties };
  const definition = define({ ...facts, method: 'GET', params, pathShapes });
  CHECKS.set(definition, check);
  return {
    method: 'GET',
    path,
    safeToRepeat: true,
    definition,
    encodeRequest: (spec) => {
      check(spec);
      const query = simplify?.(spec) ?? spec;
      const written = Object.assign({}, ...fields.map(([key, field]) => field.write(query[key])));
      return { method: 'GET', url: toUrl(subdivided?.path ?? path, written) };
    },
    decodeRequest: (request) => {
      const given = { ...request.params, ...subdivided?.split(request.params) };
      const entries = fields.map(([key, field]) => [key, field.read(given)]);
      return check(Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
    },
  };
}

/** A window is one segment of the path, or two. */
export function windowShapes(path: string): string[] {
  return [':start/:end', ':window'].map((window) => path.replace('*window', window));
}

/**
 * Checks a query that may be unfinished. A required field passes if its key is absent, but not if
 * it is `undefined`. The unit's spelling is left to `checkQueryUnit`.
 * @throws {@link ProtocolError} for the first faulty field.
 */
export function checkQueryDraft<Spec extends QuerySpec>(
  { definition }: Route<Spec>,
  draft: Partial<Spec>,
): void {
  const check = definition && CHECKS.get(definition);
  if (!check) throw new TypeError('checkQueryDraft takes a query route, such as actualQuery.');
  check(draft as never, true);
}

import { asNumber, type Params, toUrl } from '../codec/url.js';
import {
  checkList,
  checkPositiveInteger,
  checkText,
  findZoneFault,
} from '../codec/value-checks.js';
import { positiveInteger, timeZone } from '../codec/values.js';
import { define, type Route, type RouteDefinition } from '../endpoint.js';
import { ProtocolError } from '../protocol-error.js';
import { flatPart, type QueryPart } from './query-part.js';
import type { QuerySpec } from './query-specs.js';
import { checkWindow, windowOfSegments, windowToSegments } from './window.js';

const WINDOW_BOUND = {
  type: 'string',
  description:
    'A date such as 2024-01-31, or a period from today such as P-3D. The end is excluded.',
};

const windowPart: QueryPart<Pick<QuerySpec, 'window'>> = {
  params: {
    window: {
      type: 'string',
      format: 'window',
      description: 'A period from today such as P-5D, or an interval such as RollingWeek.',
    },
    start: WINDOW_BOUND,
    end: WINDOW_BOUND,
  },
  check: (spec, isDraft) => {
    if (!isDraft || 'window' in spec) checkWindow(spec.window);
  },
  write: ({ window }) => ({ window: windowToSegments(window) }),
  read: ({ window = [] }) => ({ window: windowOfSegments(window) }),
};

const curvesPart = flatPart<Omit<QuerySpec, 'window'>>({
  ids: {
    name: 'id',
    like: positiveInteger,
    isList: true,
    read: asNumber,
    check: (ids, field) =>
      checkList(ids, field, 'Give a list of one id or more.', checkPositiveInteger),
  },
  filterId: { like: positiveInteger, read: asNumber, check: checkPositiveInteger },
  timeZone: {
    name: 'tz',
    like: timeZone,
    check: (name, field) => checkText(name, field, findZoneFault),
  },
});

function findCurvesFault(spec: Partial<QuerySpec>, isDraft: boolean): string | undefined {
  const { ids, filterId } = spec;
  if (ids && filterId !== undefined) return 'A query has both ids and a filterId. Give only one.';
  if (ids || filterId !== undefined) return undefined;
  if (isDraft && !('ids' in spec || 'filterId' in spec)) return undefined;
  return 'ids is missing. Give a list of ids or a filter: in a URL, id=100000001 or filterId=7.';
}

interface QueryRow<Spec>
  extends Pick<RouteDefinition, 'path' | 'summary' | 'response'>,
    Partial<Pick<RouteDefinition, 'answerTypes' | 'pathShapes'>> {
  /** What this kind of query has besides curves, a window and a zone. */
  readonly parts: readonly (Omit<QueryPart<Spec>, 'read'> & {
    read(params: Params): Partial<Spec>;
  })[];
  /** For a `path` whose last parameter holds several: the finer pattern, and how to split it so. */
  readonly subdivided?: { readonly path: string; split(params: Params): Params };
  /** The names of the query string's parameters that must be given. */
  readonly required?: readonly string[];
  /** A rule across the parts. It also sees drafts. */
  readonly findFault?: (spec: Partial<Spec>) => string | undefined;
}

type Check = (spec: never, isDraft: boolean) => void;

const CHECKS = /* @__PURE__ */ new WeakMap<RouteDefinition, Check>();

/** Makes a route of a query's row. Queries are not zod schemas, as one field can fill many parameters. */
export function queryRoute<Spec extends QuerySpec>(row: QueryRow<Spec>): Route<Spec> {
  const { parts: ownParts, subdivided, required, findFault, ...facts } = row;
  const { path, pathShapes = windowShapes(path) } = row;
  const parts = [windowPart, curvesPart, ...ownParts];
  const check = (spec: Spec, isDraft = false): Spec => {
    for (const part of parts) part.check(spec, isDraft);
    const fault = findCurvesFault(spec, isDraft) ?? findFault?.(spec);
    if (fault) throw new ProtocolError(fault);
    return spec;
  };
  const properties = Object.assign({}, ...parts.map((part) => part.params));
  const params = { type: 'object', properties, required };
  const definition = define({ ...facts, method: 'GET', params, pathShapes });
  CHECKS.set(definition, check);
  return {
    method: 'GET',
    path,
    safeToRepeat: true,
    definition,
    encodeRequest: (spec) => {
      check(spec);
      const written = Object.assign({}, ...parts.map((part) => part.write(spec)));
      return { method: 'GET', url: toUrl(subdivided?.path ?? path, written) };
    },
    decodeRequest: (request) => {
      const given = { ...request.params, ...subdivided?.split(request.params) };
      return check(Object.assign({}, ...parts.map((part) => part.read(given))));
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

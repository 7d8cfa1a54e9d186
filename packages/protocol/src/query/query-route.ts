import { checkList, checkPositiveInteger, checkText, findZoneFault } from '../codec/checks.js';
import { asNumber, type Params, toUrl } from '../codec/url.js';
import type { Route } from '../endpoint.js';
import { ProtocolError } from '../protocol-error.js';
import { flatPart, type QueryPart } from './query-part.js';
import type { QuerySpec } from './query-specs.js';
import { checkWindow, windowOfSegments, windowToSegments } from './window.js';

const windowPart: QueryPart<Pick<QuerySpec, 'window'>> = {
  check: ({ window }) => checkWindow(window),
  write: ({ window }) => ({ window: windowToSegments(window) }),
  read: ({ window = [] }) => ({ window: windowOfSegments(window) }),
};

const curvesPart = flatPart<Omit<QuerySpec, 'window'>>({
  ids: {
    name: 'id',
    isList: true,
    read: asNumber,
    check: (ids, field) =>
      checkList(ids, field, 'Give a list of one id or more.', checkPositiveInteger),
  },
  filterId: { read: asNumber, check: checkPositiveInteger },
  timeZone: { name: 'tz', check: (name, field) => checkText(name, field, findZoneFault) },
});

function findCurvesFault({ ids, filterId }: QuerySpec): string | undefined {
  if (ids && filterId !== undefined) return 'A query has both ids and a filterId. Give only one.';
  if (ids || filterId !== undefined) return undefined;
  return 'ids is missing. Give a list of ids or a filter: in a URL, id=100000001 or filterId=7.';
}

/** A query's route: curves, window and zone, and the parts that its kind adds. */
export function queryRoute<Spec extends QuerySpec>(
  path: string,
  ownParts: readonly (Omit<QueryPart<Spec>, 'read'> & { read(params: Params): Partial<Spec> })[],
  findFault: (spec: Spec) => string | undefined = () => undefined,
): Route<Spec> {
  const parts = [windowPart, curvesPart, ...ownParts];
  const checked = (spec: Spec): Spec => {
    for (const part of parts) part.check(spec);
    const fault = findCurvesFault(spec) ?? findFault(spec);
    if (fault) throw new ProtocolError(fault);
    return spec;
  };
  return {
    method: 'GET',
    path,
    safeToRepeat: true,
    encodeRequest: (spec) => {
      checked(spec);
      const params = Object.assign({}, ...parts.map((part) => part.write(spec)));
      return { method: 'GET', url: toUrl(path, params) };
    },
    decodeRequest: ({ params }) =>
      checked(Object.assign({}, ...parts.map((part) => part.read(params)))),
  };
}

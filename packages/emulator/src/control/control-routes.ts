import * as api from '@wellhead/protocol';
import { readBody, type TenantControls } from './controls.js';

/** A control over HTTP. Its JSON has the names that the control has in code. */
interface ControlRoute {
  readonly method: api.Method;
  readonly path: string;
  /** Gives the JSON to answer with, or nothing for a 204. */
  answer(controls: TenantControls, body: unknown): unknown;
}

export const HEALTH_ROUTE = { method: 'GET', path: 'wellhead/v1/health' } as const;

export const CONTROL_ROUTES: readonly ControlRoute[] = [
  control('POST', 'seed', ({ seed }, body) => seed(body as api.SeedCurve)),
  control('POST', 'reset', ({ reset }) => reset()),

  control('GET', 'clock', ({ clock }) => ({ now: new Date(clock.now()) })),
  withBody(api.setClock, ({ clock }, { now }) => clock.set(now)),
  withBody(api.advanceClock, ({ clock }, { ms }) => clock.advance(ms)),
  control('DELETE', 'clock', ({ clock }) => clock.reset()),

  { ...api.readRequestLog, answer: ({ requests }) => requests.list() },
  control('DELETE', 'requests', ({ requests }) => requests.clear()),

  withBody(api.addFault, ({ faults }, fault) => faults.add(fault)),
  control('GET', 'faults', ({ faults }) =>
    faults.list().map((fault) => ({ ...fault, route: fault.route?.toString() })),
  ),
  control('DELETE', 'faults', ({ faults }) => faults.clear()),

  control('GET', 'strict', ({ strict }) => ({ strict: strict.get() })),
  withBody(api.setStrict, (controls, { strict }) => controls.strict.set(strict)),
];

const PATHS = new Set([HEALTH_ROUTE, ...CONTROL_ROUTES].map(({ path }) => `/${path}`));

/** Whether a routing path is one of the controls, which faults and the log leave alone. */
export function isControlPath(path: string): boolean {
  return PATHS.has(path);
}

function control(method: api.Method, name: string, answer: ControlRoute['answer']): ControlRoute {
  return { method, path: `wellhead/v1/${name}`, answer };
}

function withBody<Body>(
  route: api.Route<{ body: Body }>,
  answer: (controls: TenantControls, body: Body) => unknown,
): ControlRoute {
  const { method, path } = route;
  return { method, path, answer: (controls, body) => answer(controls, readBody(route, body)) };
}

import type { FaultSpec, Method } from '@wellhead/protocol';
import type { TenantControls } from './controls.js';

/** A control over HTTP. The controls check their own input, so `body` is passed on as it came. */
interface ControlRoute {
  readonly method: Method;
  readonly path: string;
  /** Gives the JSON to answer with, or nothing for a 204. */
  answer(controls: TenantControls, body: unknown): unknown;
}

export const HEALTH_PATH = 'wellhead/v1/health';

export const CONTROL_ROUTES: readonly ControlRoute[] = [
  control('POST', 'faults', ({ faults }, body) => faults.add(body as FaultSpec)),
  control('GET', 'faults', ({ faults }) =>
    faults.list().map((fault) => ({ ...fault, route: fault.route?.toString() })),
  ),
  control('DELETE', 'faults', ({ faults }) => faults.clear()),
];

/** Whether a routing path is one of the controls, which faults and the log leave alone. */
export function isControlPath(path: string): boolean {
  return path === `/${HEALTH_PATH}` || CONTROL_ROUTES.some((route) => path === `/${route.path}`);
}

function control(method: Method, name: string, answer: ControlRoute['answer']): ControlRoute {
  return { method, path: `wellhead/v1/${name}`, answer };
}

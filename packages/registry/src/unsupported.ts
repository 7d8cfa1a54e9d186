import { type ApiError, isApiError, UnsupportedError } from '@wellhead/http';

const NO_SUCH_ROUTE: readonly (number | null)[] = [404, 405, 501];

/** Whether the status is one that a server gives for a route that it lacks. */
export function mayLackRoute(error: unknown): error is ApiError & { status: 404 | 405 | 501 } {
  return isApiError(error) && NO_SUCH_ROUTE.includes(error.status);
}

/** The error for a server without Wellhead's own routes. It keeps the details of the answer. */
export function unsupported(
  method: string,
  feature: string,
  cause: ApiError,
  otherWay = '',
): UnsupportedError {
  const { status, problem, request } = cause;
  return new UnsupportedError(
    `${method}() failed, because this server has no ${feature} (status ${status}). ` +
      `Check baseUrl and use a Wellhead server that is not in strict mode${otherWay && `, or ${otherWay}`}.`,
    { status: status ?? undefined, problem, request: request ?? undefined, cause },
  );
}

export type { CurveKey, Problem } from '@wellhead/protocol';
export {
  ApiError,
  type ApiErrorCode,
  CircuitOpenError,
  ConflictError,
  ForbiddenError,
  InvalidResponseError,
  isApiError,
  NetworkError,
  NotFoundError,
  type RequestSummary,
  ServerError,
  TimeoutError,
  UnsupportedError,
  ValidationError,
  WarningError,
} from './api-error.js';
export { type CallOptions, HttpClient } from './http-client.js';
export type {
  CircuitBreakerOptions,
  ClientOptions,
  OAuthOptions,
  Progress,
  RequestEvent,
  ResponseEvent,
  RetryEvent,
  RetryOptions,
} from './options.js';
export type { Warning, WarningCode } from './warning.js';

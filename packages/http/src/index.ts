export type { CurveKey, Problem } from '@wellhead/protocol';
export type {
  CircuitBreakerOptions,
  ClientConfig,
  ClientOptions,
  OAuthOptions,
  Progress,
  RequestEvent,
  ResponseEvent,
  RetryEvent,
  RetryOptions,
} from './config/options.js';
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
} from './errors/api-error.js';
export { type CallOptions, HttpClient } from './http-client.js';
export type { Warning, WarningCode } from './warnings/warning.js';

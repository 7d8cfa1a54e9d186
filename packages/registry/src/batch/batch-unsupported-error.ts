import type { ApiError } from '@wellhead/http';

/** The server has no batch routes, so nothing was written. `cause` is its answer. */
export class BatchUnsupportedError extends Error {
  override readonly name = 'BatchUnsupportedError';
  readonly code = 'BATCH_UNSUPPORTED';

  constructor(override readonly cause: ApiError) {
    super(
      `insertBatch() failed, because this server has no history or batches (status ${cause.status}). ` +
        'Check baseUrl and use a Wellhead server that is not in strict mode, or call writeSeries().',
    );
  }
}

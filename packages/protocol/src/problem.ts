import { isRecord } from './codec/records.js';
import type { WireForm } from './codec/wire-form.js';

/** The media type of an error's body. */
export const PROBLEM_TYPE = 'application/problem+json';

/** An error as the service reports it (RFC 7807). */
export interface Problem {
  readonly type?: string;
  readonly title?: string;
  readonly status?: number;
  /** What went wrong with this request, in words. */
  readonly detail?: string;
  readonly [extension: string]: unknown;
}

export const PROBLEM_FORM: WireForm = {
  type: 'object',
  title: 'Problem',
  properties: {
    type: { type: 'string' },
    title: { type: 'string' },
    status: { type: 'integer' },
    detail: { type: 'string', description: 'The value at fault, and what to do about it.' },
  },
  required: ['type', 'title', 'status', 'detail'],
};

/** The problem document in a parsed body, or null if it holds none. */
export function decodeProblem(body: unknown): Problem | null {
  if (!isRecord(body)) return null;
  const { type, title, status, detail, ...extensions } = body;
  if (typeof title !== 'string' && typeof detail !== 'string') return null;
  return {
    ...extensions,
    ...(typeof type === 'string' && { type }),
    ...(typeof title === 'string' && { title }),
    ...(typeof status === 'number' && { status }),
    ...(typeof detail === 'string' && { detail }),
  };
}

import type { Handler } from './handler.js';

export const GME_HANDLERS: readonly Handler[] = [];

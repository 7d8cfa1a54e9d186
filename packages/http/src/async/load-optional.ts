import { abortable } from './abortable.js';

/** Timeout for optional work: the metadata behind a warning, and loading a codec such as Arrow. */
export const OPTIONAL_TIMEOUT_MS = 10_000;

/** Loads a module that the call can do without. Gives null if loading fails or times out. */
export function loadOptional<Module>(
  load: () => Promise<Module>,
  signal?: AbortSignal,
): Promise<Module | null> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<null>((resolve) => {
    timer = setTimeout(resolve, OPTIONAL_TIMEOUT_MS, null);
  });
  const loading = Promise.race([load().catch(() => null), timeout]);
  return abortable(loading, signal).finally(() => clearTimeout(timer));
}

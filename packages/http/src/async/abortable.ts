import { quote } from '@wellhead/protocol';
import { ValidationError } from '../errors/api-error.js';

type Stop = () => void;

// One listener for each signal, since Node warns of a leak when a signal has more than ten.
const listeners = new WeakMap<AbortSignal, { stops: Set<Stop>; stopAll: Stop }>();

/**
 * Calls `stop` when the signal aborts, or now if it has. Returns a function that stops listening.
 */
export function onAbort(signal: AbortSignal | undefined, stop: Stop): Stop {
  if (signal?.aborted) stop();
  if (!signal || signal.aborted) return () => {};
  const stops = listeners.get(signal)?.stops ?? new Set();
  const stopAll =
    listeners.get(signal)?.stopAll ??
    (() => {
      for (const each of [...stops]) each();
    });
  listeners.set(signal, { stops: stops.add(stop), stopAll });
  signal.addEventListener('abort', stopAll);
  return () => {
    stops.delete(stop);
    if (stops.size === 0) signal.removeEventListener('abort', stopAll);
  };
}

/**
 * Settles as `work` does, but rejects as soon as the signal aborts, even if the work carries on.
 */
export function abortable<Value>(work: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const stopListening = onAbort(signal, () => reject(signal.reason));
    work.then(resolve, reject).finally(stopListening);
  });
}

/** Waits. A cancelled wait leaves no timer behind to keep the process alive. */
export function pause(ms: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const waiting = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, ms);
  });
  return abortable(waiting, signal).finally(() => clearTimeout(timer));
}

/** The `signal` of a call's options. Anything but an `AbortSignal` is a `ValidationError`. */
export function signalOf(
  options: { readonly signal?: AbortSignal } | undefined,
): AbortSignal | undefined {
  const signal = options?.signal ?? undefined;
  if (signal === undefined || typeof signal.throwIfAborted === 'function') return signal;
  throw new ValidationError(`signal is ${quote(signal)}. Give an AbortController's signal.`);
}

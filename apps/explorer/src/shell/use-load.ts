import { type Context, createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';

/** A callback for every `useLoad` that fails in the components below its provider. */
export const OnFailure: Context<(error: unknown) => void> = createContext((_error: unknown) => {});

export interface Load<Value> {
  /** While loading, this is still the last value. */
  readonly value?: Value;
  readonly error?: unknown;
  readonly isLoading: boolean;
  reload(): void;
}

/** Loads again whenever the JSON of `inputs` changes, and cancels the load that this outdates. */
export function useLoad<Value>(
  load: (signal: AbortSignal) => Promise<Value>,
  inputs: unknown,
): Load<Value> {
  const [attempt, setAttempt] = useState(0);
  const [done, setDone] = useState<{ key?: string; value?: Value; error?: unknown }>({});
  const key = JSON.stringify([inputs, attempt]);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    Promise.resolve(signal)
      .then(load)
      .then(
        (value) => signal.aborted || setDone({ key, value }),
        (error: unknown) => signal.aborted || setDone({ key, error }),
      );
    return () => controller.abort();
  }, [key]);

  const onFailure = useContext(OnFailure);
  useEffect(() => {
    if (done.error) onFailure(done.error);
  }, [done.error]);

  const isLoading = done.key !== key;
  return {
    value: done.value,
    error: isLoading ? undefined : done.error,
    isLoading,
    reload: () => setAttempt(attempt + 1),
  };
}

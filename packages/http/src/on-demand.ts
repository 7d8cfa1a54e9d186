import { abortable } from './abortable.js';
import { NetworkError } from './api-error.js';
import { snapshot } from './snapshot.js';

type ArgumentsOf<Call> = Call extends (...args: infer Args) => unknown ? Args : never;
type ResultOf<Call> = Call extends (...args: never[]) => Promise<infer Result> ? Result : never;

/** How long a call waits for what it can do without. */
export const PATIENCE_MS = 10_000;

/** A module that is loaded when it is first needed, so that bundlers give it a chunk of its own. */
export class OnDemand<Module extends object> {
  #source: Module | (() => Promise<Module>);

  /** Takes the function that imports the module, or the module if it is at hand. */
  constructor(source: (() => Promise<Module>) | Module) {
    this.#source = source;
  }

  /** @throws {@link NetworkError} if the chunk cannot be fetched. The next call tries again. */
  async load(signal?: AbortSignal): Promise<Module> {
    const source = this.#source;
    if (typeof source !== 'function') return source;
    const module = await abortable(source().catch(throwNotLoaded), signal);
    this.#source = module;
    return module;
  }

  /** For a module that the call can do without: null if its chunk fails or is slow to come. */
  async loadIfAvailable(signal?: AbortSignal): Promise<Module | null> {
    if (typeof this.#source !== 'function') return this.#source;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const givenUp = new Promise<null>((resolve) => {
      timer = setTimeout(resolve, PATIENCE_MS, null);
    });
    const loading = Promise.race([this.load().catch(() => null), givenUp]);
    return abortable(loading, signal).finally(() => clearTimeout(timer));
  }

  /**
   * Calls one of the module's functions with the arguments as they are now, loaded or not.
   * A `signal` in the last of them also ends the wait for the module.
   */
  async call<Name extends keyof Module>(
    name: Name,
    ...args: ArgumentsOf<Module[Name]>
  ): Promise<ResultOf<Module[Name]>> {
    const source = this.#source;
    if (typeof source !== 'function')
      return Reflect.apply(source[name] as () => unknown, null, args);
    const given = snapshot(args);
    const { signal } = Object(given.at(-1));
    await this.load(signal instanceof AbortSignal ? signal : undefined);
    return this.call(name, ...given);
  }
}

function throwNotLoaded(cause: Error): never {
  throw new NetworkError(
    `A part of the SDK could not be loaded (${cause.message}). ` +
      'Check the connection and that every chunk of the bundle is deployed, then reload the page.',
    { cause },
  );
}

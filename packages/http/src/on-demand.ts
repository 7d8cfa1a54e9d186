import { abortable } from './abortable.js';
import { NetworkError } from './api-error.js';
import { snapshot } from './snapshot.js';

type ArgumentsOf<Call> = Call extends (...args: infer Args) => unknown ? Args : never;
type ResultOf<Call> = Call extends (...args: never[]) => Promise<infer Result> ? Result : never;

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
      'Check the connection, and that every chunk of the bundle is deployed.',
    { cause },
  );
}

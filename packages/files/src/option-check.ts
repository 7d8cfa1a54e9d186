/** A test of an option's value, and the advice to give if it fails. */
export type Check = readonly [isValid: (value: unknown) => boolean, remedy: string];

export function oneOf(choices: readonly unknown[]): Check {
  return [(value) => choices.includes(value), `Choose one of ${choices.join(', ')}.`];
}

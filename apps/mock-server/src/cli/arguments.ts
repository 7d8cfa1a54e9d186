import { InvalidArgumentError } from 'commander';
import { UsageError } from './errors.js';

const HIGHEST_PORT = 65_535;

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${HIGHEST_PORT}.`);
}

/** An empty value is most often an unset shell variable, and must not fall back to a default. */
export function parseText(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('Give a value, or leave the flag out.');
}

/** The choice that a flag names, in any letter case. */
export function choose<Choice extends string>(
  flag: string,
  text: string | undefined,
  choices: Readonly<Record<string, Choice>>,
): Choice | undefined {
  if (text === undefined) return undefined;
  const names = Object.values(choices);
  const choice = names.find((name) => name.toLowerCase() === text.toLowerCase());
  if (choice) return choice;
  throw new UsageError(
    `${flag} cannot be ${JSON.stringify(text)}. Choose one of ${names.join(', ')}.`,
  );
}

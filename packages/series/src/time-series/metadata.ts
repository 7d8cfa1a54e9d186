import { isPlainObject, readChoice } from '../checks.js';
import { invalidOption, show } from '../series-error.js';

/** Where the values of a series come from. */
export const DataType = {
  actual: 'actual',
  observation: 'observation',
  derived: 'derived',
  calculated: 'calculated',
  estimation: 'estimation',
  forecast: 'forecast',
  prediction: 'prediction',
  scenario: 'scenario',
  simulation: 'simulation',
  reconstruction: 'reconstruction',
  reference: 'reference',
  baseline: 'baseline',
  benchmark: 'benchmark',
  ideal: 'ideal',
} as const;
export type DataType = keyof typeof DataType;

/** `overlapping` marks one of several series for the same times, such as forecast runs. */
export const Structure = { flat: 'flat', overlapping: 'overlapping' } as const;
export type Structure = keyof typeof Structure;

/** A value that JSON holds without loss. */
export type AttributeValue =
  | string
  | number
  | boolean
  | null
  | readonly AttributeValue[]
  | { readonly [key: string]: AttributeValue };

/** Your own metadata for a series, as JSON values by name. */
export type Attributes = Readonly<Record<string, AttributeValue>>;

/** Descriptive fields, which have no effect on a series' numbers. */
export interface Metadata {
  readonly name: string | null;
  readonly description: string | null;
  readonly attributes: Attributes;
  readonly dataType: DataType | null;
  readonly structure: Structure;
}

/** Metadata to set. Null restores the default: none, no attributes, and `flat`. */
export type MetadataInit = { readonly [Key in keyof Metadata]?: Metadata[Key] | null | undefined };

const NO_METADATA: Metadata = Object.freeze({
  name: null,
  description: null,
  attributes: Object.freeze({}),
  dataType: null,
  structure: 'flat',
});
export const METADATA_KEYS = Object.keys(NO_METADATA);

const DEEPEST_ATTRIBUTE = 32;

/** A checked copy of a caller's metadata. What it leaves out is taken from `base`. */
export function readMetadata(init: MetadataInit, base: Metadata = NO_METADATA): Metadata {
  const field = <Key extends keyof Metadata>(
    key: Key,
    read: (value: unknown, key: string) => Metadata[Key],
  ): Metadata[Key] => {
    if (init[key] === undefined) return base[key];
    return init[key] === null ? NO_METADATA[key] : read(init[key], key);
  };
  return {
    name: field('name', readText),
    description: field('description', readText),
    attributes: field('attributes', readAttributes),
    dataType: field('dataType', (value, key) => readChoice(key, value, Object.values(DataType))),
    structure: field('structure', (value, key) => readChoice(key, value, Object.values(Structure))),
  };
}

function readText(value: unknown, key: string): string {
  if (typeof value === 'string') return value;
  throw invalidOption(key, value, 'Give text, or null for none.');
}

function readAttributes(value: unknown, key: string): Attributes {
  if (isPlainObject(value)) return frozenCopy(value, key, 0) as Attributes;
  throw invalidOption(key, value, 'Give a plain object, such as { site: "North" }.');
}

function frozenCopy(value: unknown, path: string, depth: number): AttributeValue {
  const isScalar = typeof value === 'string' || typeof value === 'boolean' || value === null;
  if (isScalar || Number.isFinite(value)) return value as AttributeValue;
  if (depth > DEEPEST_ATTRIBUTE) {
    throw invalidOption(path, value, `Nest at most ${DEEPEST_ATTRIBUTE} levels, with no cycle.`);
  }
  if (Array.isArray(value)) {
    return Object.freeze(Array.from(value, (it, i) => frozenCopy(it, `${path}[${i}]`, depth + 1)));
  }
  if (!isPlainObject(value)) {
    throw invalidOption(
      path,
      value,
      'Use text, finite numbers, booleans, null, arrays or plain objects.',
    );
  }
  const entries = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => [key, frozenCopy(item, `${path}[${show(key)}]`, depth + 1)]);
  return Object.freeze(Object.fromEntries(entries));
}

import { fieldOf } from '@wellhead/protocol/internal';
import type { Layout, RecordLayout, UnionLayout } from '@wellhead/protocol/internal/server';
import type { Pace } from '../../engine/history/pace.js';
import { LongContainer, type Piece } from './outline.js';
import { misfit, readScalar } from './scalars.js';
import { isMap, keyText, valuesIn } from './values.js';

/** No record has nearly as many. */
const MAX_KEYS = 128;

/**
 * Gives the JSON value that a body stands for. Only one piece at a time exists in the library's form.
 * With `maxItems`, it is a sample: each long list is cut off after so many items.
 */
export async function translate(
  root: Piece,
  layout: Layout,
  pace: Pace,
  maxItems: number = Infinity,
): Promise<unknown> {
  const translation = new Translation(maxItems);
  const body = translation.read(valuesIn(root)[0], layout, 'The body');
  for (const steps of translation.unfinished) for (const _ of steps) await pace();
  return body ?? undefined;
}

class Translation {
  /** A long list is handed out empty. Each of these fills one, and may add more. */
  readonly unfinished: Iterable<void>[] = [];

  constructor(readonly maxItems: number) {}

  /** `field` names the value in messages. */
  read(value: unknown, layout: Layout, field: string): unknown {
    if (value === null || value === undefined) return null;
    if (typeof layout === 'string') return readScalar(value, layout, field);
    switch (layout.kind) {
      case 'list':
        return this.#list(value, layout.item, field);
      case 'dictionary':
        return this.#dictionary(value, layout.value, field);
      case 'record':
        return this.#record(value, layout, field);
      case 'union':
        return this.#union(value, layout, field);
    }
  }

  #list(value: unknown, layout: Layout, field: string): unknown[] {
    const name = `An item of ${lowerFirst(field)}`;
    const readItem = (item: unknown): unknown => this.read(item, layout, name);
    if (Array.isArray(value)) return value.map(readItem);
    if (isLong(value, 'list')) return this.#later(value, readItem);
    throw misfit(field, value, 'an array');
  }

  #dictionary(value: unknown, layout: Layout, field: string): unknown[] {
    const name = `A value in ${lowerFirst(field)}`;
    const readPair = (item: unknown, key: unknown): unknown => ({
      Key: keyText(key),
      Value: this.read(item, layout, name),
    });
    if (isMap(value)) return Object.keys(value).map((key) => readPair(value[key], key));
    if (isLong(value, 'map')) return this.#later(value, readPair);
    throw misfit(field, value, 'a map');
  }

  #later(long: LongContainer, read: (item: unknown, key: unknown) => unknown): unknown[] {
    const items = new Array<unknown>(Math.min(long.size, this.maxItems));
    this.unfinished.push(fill(items, long, read));
    return items;
  }

  /** Missing slots are nil and further ones are ignored, since newer SDKs append fields. */
  #record(value: unknown, { fields, implied }: RecordLayout, field: string): unknown {
    const given = opened(value, fields.length);
    if (!Array.isArray(given) && !isMap(given))
      throw misfit(field, value, 'a record: an array of its fields, or a map of them');
    const json: Record<string, unknown> = {};
    if (implied) Object.assign(json, implied);
    fields.forEach((each, slot) => {
      if (!each) return;
      const part = Array.isArray(given) ? given[slot] : fieldOf(given, each.key);
      const read = this.read(part, each.layout, each.name);
      if (read !== null) json[each.name] = read;
    });
    return json;
  }

  #union(value: unknown, { variants }: UnionLayout, field: string): unknown {
    const given = opened(value, 3);
    if (!Array.isArray(given) || given.length !== 2)
      throw misfit(field, value, 'a union: an array of a tag and a record');
    const [tag, record] = given;
    const variant = typeof tag === 'number' && variants[tag];
    if (variant) return this.#record(record, variant, field);
    throw misfit(
      `The tag of ${lowerFirst(field)}`,
      tag,
      `one of: ${[...variants.keys()].join(', ')}`,
    );
  }
}

function* fill(
  items: unknown[],
  { isMap, pieces }: LongContainer,
  read: (item: unknown, key: unknown) => unknown,
): Generator<void> {
  let index = 0;
  let key: unknown;
  for (const piece of pieces) {
    for (const value of valuesIn(piece)) {
      if (isMap && key === undefined) key = value;
      else {
        items[index++] = read(value, key);
        if (index === items.length) return;
        key = undefined;
      }
    }
    yield;
  }
}

/** A long container as an array of its first `slots` items, or as a map. Any other value stays as it is. */
function opened(value: unknown, slots: number): unknown {
  if (isLong(value, 'list')) return firstValues(value, slots);
  if (!isLong(value, 'map') || value.size > MAX_KEYS) return value;
  const values = firstValues(value, 2 * value.size);
  return Object.fromEntries(
    Array.from({ length: value.size }, (_, at) => [keyText(values[2 * at]), values[2 * at + 1]]),
  );
}

function firstValues({ pieces }: LongContainer, count: number): unknown[] {
  const values: unknown[] = [];
  for (const piece of pieces)
    if (values.length < count) values.push(...valuesIn(piece).slice(0, count - values.length));
  return values;
}

function isLong(value: unknown, kind: 'list' | 'map'): value is LongContainer {
  return value instanceof LongContainer && value.isMap === (kind === 'map');
}

/** Lowers the article that opens a phrase, and leaves a field's own name. */
function lowerFirst(field: string): string {
  return field.includes(' ') ? field.charAt(0).toLowerCase() + field.slice(1) : field;
}

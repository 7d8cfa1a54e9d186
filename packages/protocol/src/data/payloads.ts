import { readUntilBad } from '../codec/list.js';
import { fieldOf, findStrayKey, isPlainObject, isRecord } from '../codec/records.js';
import { numberedEnum, productName } from '../codec/values.js';
import { quote } from '../protocol-error.js';
import { type Fault, faultOf, firstFault, pairsForm, under, type ValueCodec } from './pairs.js';
import { type AuctionBids, type AuctionLevel, BlockType } from './quotes.js';

type Field = Pick<ValueCodec<unknown>, 'form' | 'findFault'>;

const LONGEST_PRODUCT = 250;
const NUMBER_OR_NULL = { type: ['number', 'null'] };

export const numberOrNull: ValueCodec<number | null> = {
  form: NUMBER_OR_NULL,
  read: (wire) => wire ?? null,
  write: (value) => value,
  findFault: (value, time) =>
    value === null || Number.isFinite(value)
      ? undefined
      : faultOf(value, `Give a finite number or null for ${time}.`),
};

const optionalNumber: Field = {
  form: NUMBER_OR_NULL,
  findFault: (value, time) => numberOrNull.findFault(value ?? null, time),
};

/** Quotes by product, where each quote has some of `fields`. */
export function quotesByProduct<Quote extends object>(
  title: string,
  fields: readonly (keyof Quote & string)[],
): ValueCodec<Readonly<Record<string, Quote>>> {
  const one = fieldsCodec<Quote>(
    title,
    Object.fromEntries(fields.map((key) => [key, optionalNumber])),
  );
  const readProduct = (item: unknown): [string, unknown] => {
    const product = isRecord(item) ? fieldOf(item, 'Key') : undefined;
    return isRecord(item) && typeof product === 'string'
      ? [product, one.read(fieldOf(item, 'Value') ?? {})]
      : ['', item];
  };
  return {
    form: pairsForm(productName, one.form),
    // An object in place of the list would pass for a value that is already decoded.
    read: (wire = []) =>
      Array.isArray(wire)
        ? Object.fromEntries(readUntilBad(wire, readProduct, ([product]) => product === ''))
        : null,
    write: (quotes, time) =>
      Object.entries(quotes).map(([Key, value]) => ({ Key, Value: one.write(value, time) })),
    findFault: (quotes, time) => {
      if (!isPlainObject(quotes))
        return faultOf(
          quotes,
          `Give values by product, such as { 'Feb-24': { ${fields[0]}: 1 } }, which travel as a list of Key and Value.`,
        );
      for (const [product, value] of Object.entries(quotes as object)) {
        const fault =
          under('product', findProductFault(product)) ?? under(product, one.findFault(value, time));
        if (fault) return fault;
      }
      return undefined;
    },
  };
}

function findProductFault(product: string): Fault | undefined {
  if (product.trim() === '' || product.length > LONGEST_PRODUCT)
    return faultOf(product, `Give a name of 1 to ${LONGEST_PRODUCT} characters.`);
  if (product === '*') return faultOf(product, 'It stands for all products. Choose another name.');
  return /\+\d+$/.test(product)
    ? faultOf(product, 'A relative product is for reading only. Give one such as Feb-24.')
    : undefined;
}

const level: ValueCodec<AuctionLevel> = fieldsCodec(
  'AuctionLevel',
  {
    price: {
      form: { type: 'number' },
      findFault: (value) =>
        Number.isFinite(value) ? undefined : faultOf(value, 'Give a finite number.'),
    },
    quantity: {
      form: { type: 'number', minimum: 0 },
      findFault: (value) =>
        Number.isFinite(value) && (value as number) >= 0
          ? undefined
          : faultOf(value, 'Give a finite number of 0 or more.'),
    },
    acceptedPrice: optionalNumber,
    acceptedQuantity: optionalNumber,
    blockType: {
      form: { like: numberedEnum('BlockType', Object.values(BlockType)) },
      findFault: (value) =>
        Object.values<unknown>(BlockType).includes(value ?? BlockType.Single)
          ? undefined
          : faultOf(value, 'Choose one of: Single, Block.'),
    },
  },
  ['Price', 'Quantity'],
);

function lacksFigures(item: unknown): boolean {
  return !isRecord(item) || item.price === undefined || item.quantity === undefined;
}

const side: Field = {
  form: { type: 'array', items: level.form },
  findFault: (levels = [], time) =>
    Array.isArray(levels)
      ? firstFault(levels, (item) => level.findFault(item, time))
      : faultOf(levels, 'Give a list of { price, quantity }.'),
};
const sides: ValueCodec<AuctionBids> = fieldsCodec('AuctionBids', { bid: side, offer: side });

export const auctionBids: ValueCodec<AuctionBids | null> = {
  form: {
    ...sides.form,
    type: ['object', 'null'],
    properties: { BidTimestamp: { type: 'string' }, ...sides.form.properties },
  },
  read: (wire) => {
    if (!isRecord(wire)) return wire ?? null;
    const readSide = (name: string): unknown => {
      const levels = fieldOf(wire, name) ?? [];
      return Array.isArray(levels) ? readUntilBad(levels, level.read, lacksFigures) : levels;
    };
    return { bid: readSide('Bid'), offer: readSide('Offer') };
  },
  write: (bids, time) =>
    bids && {
      BidTimestamp: time,
      Bid: (bids.bid ?? []).map((item) => level.write(item, time)),
      Offer: (bids.offer ?? []).map((item) => level.write(item, time)),
    },
  findFault: (bids, time) => (bids === null ? undefined : sides.findFault(bids, time)),
};

/** An object with these fields and no others, since a misspelt one would be lost in silence. */
function fieldsCodec<Value extends object>(
  title: string,
  fields: Readonly<Record<string, Field>>,
  required?: readonly string[],
): ValueCodec<Value> {
  const keys = Object.keys(fields);
  const names = keys.map((key) => [key, key.charAt(0).toUpperCase() + key.slice(1)] as const);
  const present = (entries: (readonly [string, unknown])[]): object =>
    Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== null));
  const properties = Object.fromEntries(
    names.map(([key, name]) => [name, fields[key]?.form ?? {}]),
  );
  return {
    form: { type: 'object', title, properties, required },
    read: (wire) =>
      isRecord(wire) ? present(names.map(([key, name]) => [key, fieldOf(wire, name)])) : wire,
    write: (value) => present(names.map(([key, name]) => [name, value[key as keyof Value]])),
    findFault: (value, time) => {
      if (!isRecord(value) || !isPlainObject(value))
        return faultOf(value, `Give an object with the fields: ${keys.join(', ')}.`);
      const stray = findStrayKey(value, keys);
      if (stray !== undefined)
        return faultOf(value, `It has no field ${quote(stray)}. Use: ${keys.join(', ')}.`);
      for (const key of keys) {
        const fault = fields[key]?.findFault(value[key], time);
        if (fault) return under(key, fault);
      }
      return undefined;
    },
  };
}

import { encode } from '@msgpack/msgpack';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openService, refusal, UPSERT } from '../../emulator.test-support.js';
import { NEVER_PAUSE } from '../../engine/history/pace.js';
import { Refusal } from '../../engine/refusal.js';
import { unpackLz4 } from './lz4.js';
import {
  hex,
  lz4Block,
  meaningIn,
  pack,
  posting,
  upsertOf,
  wrapped,
  wrapper,
} from './msgpack.test-support.js';
import { LongContainer, outlineOf } from './outline.js';
import { valuesIn } from './values.js';

const HOURS = Array.from({ length: 12 }, (_, hour) => new Date(Date.UTC(2024, 0, 1, hour)));
const GOOD = upsertOf({ 5: new Map(HOURS.map((time) => [time, 1.5])) });
const send = (body, options = {}) => openService(options).send(UPSERT, posting(body));

/** A block that gives `start`, and then its last byte `count` more times. */
function repeating(start: string, count: number) {
  const literals = start.length / 2;
  const more = count - 19;
  const last = (more % 255).toString(16).padStart(2, '0');
  return hex(`${literals.toString(16)}f ${start} 0100 ${'ff'.repeat(more / 255)} ${last} 00`);
}

describe('a bad body', () => {
  it.each([
    ['is empty', hex(''), 'missing'],
    ['is JSON', new TextEncoder().encode('{}'), 'its value ends at byte 1 of 2'],
    ['claims 4 billion items', hex('dd ffffffff c0'), 'claims a length of 4294967295'],
    ['claims 4 billion entries', hex('df ffffffff c0'), 'claims a length of 4294967295'],
    ['claims 4 GB of text', hex('db ffffffff 41'), 'claims a length of 4294967295'],
    ['claims the same bytes twice', hex('93 92 c0 c0'), 'ends in the middle'],
    ['is nested deeply', hex(`${'91'.repeat(100_000)}c0`), 'more than 32 levels'],
    ['has the unused byte', hex('91 c1'), 'byte 1 starts no value'],
    ['has bad UTF-8', hex('91 a2 c328'), 'not UTF-8'],
    ['has a timestamp of 2 bytes', upsertOf({ 1: hex('d5ff 0000') }), 'timestamp'],
    ['has a time in year 10000', upsertOf({ 1: new Date(253402300800000) }), 'years 1 to 9999'],
    [
      'has a second of nanoseconds',
      upsertOf({ 1: hex('c70cff 3b9aca00 0000000000000000') }),
      '1000000000 ns',
    ],
    ['has a number as a key', upsertOf({ 5: new Map([[7, 1]]) }), 'whose key is 7'],
    ['has the key __proto__', upsertOf({ 5: new Map([['__proto__', 1]]) }), '__proto__'],
    [
      'has rows as an array',
      upsertOf({ 5: [1, 2] }),
      'Rows is an array of 2. In MessagePack, give a map.',
    ],
    [
      'has a list as a value',
      upsertOf({ 5: new Map([[HOURS[0], [1]]]) }),
      'A value in Rows is an array of 1.',
    ],
    [
      'has an infinite value',
      upsertOf({ 5: new Map([[HOURS[0], Infinity]]) }),
      'rows[0].value is Infinity',
    ],
    ['has no length before its block', hex('c702 63 0000'), 'open with its length'],
    [
      'has bytes after its wrapper',
      pack([wrapped(GOOD), null]).subarray(5),
      'its value ends at byte',
    ],
    [
      'unpacks to less than it says',
      wrapper(2 ** 26, hex('10 c0')),
      'gives 1 bytes, not the 67108864',
    ],
    ['unpacks to more than it says', wrapper(100, repeating('c0', 1e7)), 'more than the 100 bytes'],
    ['has a distance of 0', wrapper(5, hex('10 c0 0000 00')), 'refers to 0 bytes back'],
    ['refers to before its start', wrapper(5, hex('10 c0 0200 00')), 'refers to 2 bytes back'],
    ['has a block that is cut off', wrapper(5, hex('50 c0')), 'cut off'],
  ])('is 400 if it %s', async (_, body, words) => {
    expect(await refusal(send(body))).toContain(words);
  });

  it('is 400 if a union has an unknown tag', async () => {
    const answer = openService().send('v2.1/timeTransform/entity', posting(pack([1, {}])));
    expect(await refusal(answer)).toBe('The tag of the body is 1. In MessagePack, give one of: 0.');
  });

  it('is 400 wherever it is cut', async () => {
    for (const whole of [GOOD, wrapped(GOOD)])
      for (let end = 1; end < whole.length; end++) await refusal(send(whole.slice(0, end)));
  });

  it('is 413 if it passes the limit, packed or unpacked', async () => {
    const limits = { bodyBytes: GOOD.length - 1 };
    expect(wrapped(GOOD).length).toBeLessThan(limits.bodyBytes);
    for (const body of [GOOD, wrapped(GOOD)])
      expect(await refusal(send(body, { limits }), 413)).toContain(`${limits.bodyBytes} bytes`);
    expect(await refusal(send(wrapper(2 ** 32 - 1, hex('00'))), 413)).toContain('67108864 bytes');
  });

  it('is 413 if a small block unpacks to 20 million empty arrays', async () => {
    const bomb = wrapper(20_000_005, repeating('dd01312d0090', 19_999_999));
    expect(await refusal(send(bomb), 413)).toContain('208 MiB of memory');
  });

  it('is 400 for a bad first item of a million, before the rest is decoded', async () => {
    // Decoding the last item would give another message.
    const ids = hex(`dd000f4240 ${'90'.repeat(999_999)} 07`);
    const answer = openService().send('v2.1/marketdata/operations', posting(pack([ids])));
    expect(await refusal(answer)).toContain('ids[0].id is missing');
  });

  it("is 415 on Wellhead's own routes", async () => {
    const answer = openService().send('wellhead/v1/clock/advance', posting(pack([1])));
    expect(await refusal(answer, 415)).toContain('Send the body as JSON');
  });
});

describe('random input', () => {
  const SEED = { seed: 18, numRuns: 300 };
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const edited = (bytes: Uint8Array, changes) => {
    const copy = bytes.slice();
    for (const [at, byte] of changes) copy[at % copy.length] = byte;
    return copy;
  };

  it('is unpacked to what another LZ4 packer was given', async () => {
    const part = fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 300, size: 'max' }), fc.nat(40));
    const property = fc.asyncProperty(fc.array(part), async (parts) => {
      const bytes = Buffer.concat(parts.flatMap(([run, times]) => Array(times).fill(run)));
      const block = lz4Block(bytes);
      fc.pre(block !== undefined);
      expect(bytes.equals(await unpackLz4(block as Uint8Array, bytes.length, NEVER_PAUSE))).toBe(
        true,
      );
    });
    await fc.assert(property, SEED);
  });

  it('is cut into pieces that hold the value which the library encoded', async () => {
    const leaf = fc.oneof(
      fc.constantFrom(null, true, 'x'.repeat(300), 'é'.repeat(9000), 'y'.repeat(70_000)),
      fc.maxSafeInteger(),
      fc.integer({ min: -70_000, max: 70_000 }),
      fc.double({ min: 0.1, noNaN: true }),
      fc.string(),
      fc.uint8Array(),
    );
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 3 },
        leaf,
        fc.array(tie('tree'), { maxLength: 17, size: 'max' }),
        fc.dictionary(fc.stringMatching(/^[a-z]{1,4}$/), tie('tree'), {
          noNullPrototype: true,
          maxKeys: 4,
        }),
      ),
    }));
    const rebuilt = (value) => {
      if (!(value instanceof LongContainer)) return value;
      const items = value.pieces.flatMap(valuesIn).map(rebuilt);
      expect(items).toHaveLength(value.size * (value.isMap ? 2 : 1));
      return value.isMap
        ? Object.fromEntries(items.flatMap((key, at) => (at % 2 ? [] : [[key, items[at + 1]]])))
        : items;
    };
    const property = fc.asyncProperty(tree, async (value) => {
      const { root } = await outlineOf(encode(value), Infinity, NEVER_PAUSE);
      expect(valuesIn(root).map(rebuilt)).toEqual([value]);
    });
    await fc.assert(property, { ...SEED, numRuns: 100 });
  });

  it('is read or refused, and never a crash', async () => {
    const quotes = new Map(HOURS.slice(0, 2).map((time) => [time, { 'Feb-24': [1.5, null, 2] }]));
    const auctions = new Map([[HOURS[0], [HOURS[0], [[9, 1]], []]]]);
    const bodies = [GOOD, wrapped(GOOD), upsertOf({ 4: quotes, 9: auctions })];
    const bytes = fc.oneof(
      fc.uint8Array(),
      ...bodies.map((body) => edits.map((changes) => edited(body, changes))),
    );
    const property = fc.asyncProperty(bytes, async (body) => {
      await meaningIn(UPSERT, body).catch((error) => expect(error).toBeInstanceOf(Refusal));
    });
    await fc.assert(property, { ...SEED, numRuns: 4000 });
  });
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { JsonArrayReader } from './json-array-reader.js';

function read(text, pieceLength) {
  const reader = new JsonArrayReader();
  const items = [];
  for (let at = 0; at < text.length; at += pieceLength) {
    items.push(...reader.push(text.slice(at, at + pieceLength)));
  }
  reader.finish();
  return items;
}

it('reads any array as JSON.parse does, wherever the text is cut', () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'"\\,[]{}a') });
  const list = fc.array(fc.oneof(fc.jsonValue(), fc.record({ C: awkward })));
  fc.assert(
    fc.property(list, fc.integer({ min: 1, max: 40 }), fc.nat(2), (items, pieceLength, indent) => {
      const text = ` ${JSON.stringify(items, null, indent)}\n`;
      expect(read(text, pieceLength)).toEqual(JSON.parse(text));
    }),
    { seed: 4750, numRuns: 500 },
  );
});

it('takes no },{ within a string or an item for the end of one', () => {
  const text = fc.string({ unit: fc.constantFrom('},{', '"', '\\', ']', 'a') });
  const row = fc.record({ C: text, levels: fc.array(fc.record({ C: text }), { maxLength: 2 }) });
  const rows = fc.array(fc.oneof(row, fc.constant({})));
  fc.assert(
    fc.property(rows, fc.integer({ min: 1, max: 200 }), (items, pieceLength) => {
      expect(read(JSON.stringify(items), pieceLength)).toEqual(items);
    }),
    { seed: 4750, numRuns: 500 },
  );
});

it.each([
  '[{},{}',
  '[{},{},]',
  '[,{},{}]',
  '[{}],{},{}]',
  '',
  '[',
  '[{"a":1}',
  '[1,',
  '[1,]',
  '[,1]',
  '[1,,2]',
  '[1}',
  '[1]2',
  '{}',
  '<html>',
  '[1 2]',
])('refuses %j', (text) => {
  for (const pieceLength of [1, 100]) expect(() => read(text, pieceLength)).toThrow(SyntaxError);
});

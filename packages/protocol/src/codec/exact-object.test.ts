import { expect, it } from 'vitest';
import { addFault } from '../control/fault.js';

it('refuses a misspelt field on both sides of the wire', () => {
  const body = { status: 503, time: 1 };
  const message = '"time" is not a known field';
  expect(() => addFault.encodeRequest({ body })).toThrow(message);
  expect(() => addFault.decodeRequest({ params: {}, body })).toThrow(message);
});

it('sends the known fields as they are', () => {
  const body = { status: 503, times: 1 };
  expect(addFault.encodeRequest({ body }).body).toEqual({ status: 503, times: 1 });
});

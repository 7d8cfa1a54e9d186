import { expect, it } from 'vitest';
import { decodeProblem } from './index.js';

it('keeps extensions, and drops standard members of the wrong type', () => {
  expect(decodeProblem({ title: 'Bad Request', status: '400', traceId: 't1' })).toEqual({
    title: 'Bad Request',
    traceId: 't1',
  });
});

it.each([['<html>'], [null], [[]], [{ message: 'no' }]])('finds no problem in %j', (body) => {
  expect(decodeProblem(body)).toBeNull();
});

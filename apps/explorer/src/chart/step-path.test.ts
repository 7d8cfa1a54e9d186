import { expect, it } from 'vitest';
import { drawSteps } from './step-path.js';

function draw(values, pixelsPerPeriod) {
  const moves = [];
  const pen = {
    moveTo: (x, y) => moves.push(`M${x},${y}`),
    lineTo: (x, y) => moves.push(`L${x},${y}`),
  };
  drawSteps(
    pen,
    values,
    [0, values.length - 1],
    (index) => Math.floor(index * pixelsPerPeriod),
    (value) => value,
  );
  return moves.join(' ');
}

it('draws each period whole, and nothing across a gap', () => {
  expect(draw([1, 2, null, 3, null], 10)).toBe('M0,1 L10,1 L10,2 L20,2 M30,3 L40,3');
});

it('keeps the extremes of the periods that share a pixel', () => {
  expect(draw([5, 9, 6, 1, 4, 4, 3, 2], 1 / 8)).toBe('M0,5 L0,1 L0,9 L0,2 L1,2');
});

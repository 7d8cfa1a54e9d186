export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
}

/**
 * Draws each value from `first` to `last` across its whole period, and nothing across a gap.
 * uPlot's own steps leave out the period before a trailing gap, and draw every point of a long
 * series. Here the periods within one pixel become one upright stroke.
 */
export function drawSteps(
  pen: Pen,
  values: ArrayLike<number | null | undefined>,
  [first, last]: readonly [number, number],
  xOfEdge: (index: number) => number,
  yOf: (value: number) => number,
): void {
  for (let index = first; index <= last; index++) {
    let value = values[index] ?? null;
    if (value === null) continue;
    const x = xOfEdge(index);
    const continues = index > first && typeof values[index - 1] === 'number';
    pen[continues ? 'lineTo' : 'moveTo'](x, yOf(value));
    let [low, high] = [value, value];
    while (index < last && xOfEdge(index + 1) === x) {
      const next = values[index + 1] ?? null;
      if (next === null) break;
      value = next;
      low = Math.min(low, next);
      high = Math.max(high, next);
      index++;
    }
    if (low < high) for (const reached of [low, high, value]) pen.lineTo(x, yOf(reached));
    pen.lineTo(Math.max(xOfEdge(index + 1), x + 1), yOf(value));
  }
}

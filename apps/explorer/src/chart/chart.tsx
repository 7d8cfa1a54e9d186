import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type uPlot from 'uplot';
import type { Plot } from '../results/result.js';
import { createChart } from './create-chart.js';

/** Each scales the span in sight and shifts it by a share of itself. */
const MOVES = [
  { name: 'Pan left', sign: '←', scale: 1, shift: -0.5 },
  { name: 'Pan right', sign: '→', scale: 1, shift: 0.5 },
  { name: 'Zoom in', sign: '+', scale: 0.5, shift: 0 },
  { name: 'Zoom out', sign: '−', scale: 2, shift: 0 },
  { name: 'Reset zoom', sign: 'Reset', scale: Number.POSITIVE_INFINITY, shift: 0 },
];

export function Chart({
  plot,
  isDark,
  children,
}: {
  plot: Plot;
  isDark: boolean;
  children?: ComponentChildren;
}): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot | null>(null);

  useLayoutEffect(() => {
    const element = holder.current;
    if (!element) return undefined;
    const created = createChart(element, plot, isDark);
    chart.current = created;
    const observer = new ResizeObserver(() => {
      if (element.clientWidth !== created.width)
        created.setSize({ width: element.clientWidth, height: created.height });
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      created.destroy();
    };
  }, [plot, isDark]);

  function move(scale: number, shift: number): void {
    const [start, end] = [plot.edges[0] ?? 0, plot.edges.at(-1) ?? 0];
    const { min, max } = chart.current?.scales.x ?? {};
    const [from, to] = [min ?? start, max ?? end];
    const onePeriod = (end - start) / (plot.edges.length - 1);
    const span = Math.min(Math.max((to - from) * scale, onePeriod), end - start);
    const left = Math.max(start, Math.min((from + to - span) / 2 + shift * span, end - span));
    chart.current?.setScale('x', { min: left, max: left + span });
  }

  const labels = plot.lines.map(({ label }) => label).join(', ');
  return (
    <div class="chart">
      <div class="bar">
        {children}
        <span class="hint">
          Drag to zoom.{plot.partial?.length ? ' Shaded periods are partly covered.' : ''}
        </span>
        {MOVES.map(({ name, sign, scale, shift }) => (
          <button
            key={name}
            type="button"
            class="small"
            aria-label={name}
            title={name}
            onClick={() => move(scale, shift)}
          >
            {sign}
          </button>
        ))}
      </div>
      <div
        ref={holder}
        role="img"
        aria-label={`Chart of ${labels}: ${plot.yLabel} by ${plot.xLabel}`}
      />
    </div>
  );
}

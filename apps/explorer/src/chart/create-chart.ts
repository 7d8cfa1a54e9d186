import uPlot from 'uplot';
import type { Plot } from '../results/result.js';
import { formatNumber } from '../wording.js';
import { drawSteps } from './step-path.js';
import { timeLabels } from './time-labels.js';
import type { Span } from './zoom.js';

const LIGHT = {
  text: '#55626d',
  grid: '#e8ecef',
  partial: '#f0a92e38',
  lines: ['#0b7a75', '#d9631e', '#5b5bd6', '#c2337a', '#7a8a12', '#1f87c9', '#8a5a33', '#66727d'],
};
const DARK = {
  text: '#9aa8b4',
  grid: '#252e36',
  partial: '#f0a92e30',
  lines: ['#3fd0c2', '#ff9a57', '#9d9dff', '#f77fb6', '#bfd24a', '#62bdf5', '#d2a078', '#a9b5bf'],
};
const FONT = '12px system-ui, sans-serif';
const HEIGHT = 330;

/** The chart does not zoom itself. It calls `onZoom` with a dragged span, or null on a double click. */
export function createChart(
  element: HTMLElement,
  plot: Plot,
  isDark: boolean,
  onZoom: (span: Span | null) => void,
): uPlot {
  const { edges, lines, zone } = plot;
  const colours = isDark ? DARK : LIGHT;
  const stroke = { stroke: colours.grid, width: 1 };
  const axis = {
    stroke: colours.text,
    font: FONT,
    labelFont: `600 ${FONT}`,
    labelSize: 22,
    grid: stroke,
    ticks: stroke,
  };
  const xOfEdge = (chart: uPlot, index: number): number =>
    Math.round(chart.valToPos(edges[index] ?? 0, 'x', true));

  const paths: uPlot.Series.PathBuilder = (chart, line, first, last) => {
    const path = new Path2D();
    const yOf = (value: number): number => chart.valToPos(value, 'y', true);
    const span = [Math.max(0, first - 1), last] as const;
    drawSteps(path, chart.data[line] ?? [], span, (index) => xOfEdge(chart, index), yOf);
    return { stroke: path };
  };

  function shadePartial(chart: uPlot): void {
    const { ctx, bbox } = chart;
    ctx.save();
    ctx.fillStyle = colours.partial;
    for (const index of plot.partial ?? []) {
      const left = Math.max(bbox.left, xOfEdge(chart, index));
      const right = Math.min(bbox.left + bbox.width, xOfEdge(chart, index + 1));
      if (right > left) ctx.fillRect(left, bbox.top, right - left, bbox.height);
    }
    ctx.restore();
  }

  /** The period under the pointer, which need not be the one that starts nearest to it. */
  function periodAt(_chart: uPlot, _line: number, nearest: number, x: number): number {
    const index = (edges[nearest] ?? 0) > x ? nearest - 1 : nearest;
    return Math.max(0, Math.min(index, edges.length - 2));
  }

  function zoomToSelection(chart: uPlot): void {
    const { left, width } = chart.select;
    if (width > 0)
      onZoom({ min: chart.posToVal(left, 'x'), max: chart.posToVal(left + width, 'x') });
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  }

  function zoomOut(): null {
    onZoom(null);
    return null;
  }

  const options: uPlot.Options = {
    width: element.clientWidth,
    height: HEIGHT,
    padding: [12, 40, 0, 0],
    scales: { x: { time: zone !== undefined } },
    ...(zone && { tzDate: (seconds: number) => uPlot.tzDate(new Date(seconds * 1000), zone) }),
    cursor: {
      y: false,
      dataIdx: periodAt,
      points: { show: false },
      drag: { setScale: false, dist: 4 },
      bind: { dblclick: () => zoomOut },
    },
    hooks: { drawAxes: [shadePartial], setSelect: [zoomToSelection] },
    axes: [
      {
        ...axis,
        label: plot.xLabel,
        space: 72,
        size: zone ? 54 : 32,
        values: (_chart, ticks, _axis, _space, step) =>
          zone ? timeLabels(ticks, step, zone) : ticks.map(formatNumber),
      },
      {
        ...axis,
        label: plot.yLabel,
        values: (_chart, ticks) => ticks.map(formatNumber),
        size: (_chart, labels) =>
          22 + 7 * Math.max(2, ...(labels ?? []).map(({ length }) => length)),
      },
    ],
    series: [
      {
        label: zone ? 'Time' : 'Quantity',
        value: (_chart, _x, _line, index) => (index === null ? '–' : plot.describeEdge(index)),
      },
      ...lines.map(
        ({ label }, index): uPlot.Series => ({
          label,
          paths,
          stroke: colours.lines[index % colours.lines.length],
          width: edges.length > 2000 ? 1 : 1.75,
          points: { show: false },
          value: (_chart, value) => (typeof value === 'number' ? formatNumber(value) : '–'),
        }),
      ),
    ],
  };
  // The last edge repeats the last value, so that a zoom into that period still finds its scale.
  const values = lines.map((line) => [...line.values, line.values.at(-1) ?? null]);
  return new uPlot(options, [[...edges], ...values], element);
}

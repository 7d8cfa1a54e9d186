import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DataArray } from '@wellhead/arrays';
import { init, type SeriesOption } from 'echarts';

/** One-dimensional data over its dim's coord. Data on bin edges is drawn as steps. */
export interface Layer {
  readonly label: string;
  readonly data: DataArray;
  readonly style: 'line' | 'area' | 'points';
}

export interface Plot {
  readonly title: string;
  /** The axes' names. Their units come from the first layer. */
  readonly x: string;
  readonly y: string;
  readonly layers: readonly [Layer, ...Layer[]];
}

const FOLDER = process.argv[2] ?? fileURLToPath(new URL('../../output', import.meta.url));

/** Writes an SVG file into the folder named on the command line, or else `examples/output`. */
export function writePlot(fileName: string, { title, x, y, layers }: Plot): void {
  const [{ data }] = layers;
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 900, height: 520 });
  const axis = { type: 'value', nameLocation: 'middle', scale: true } as const;
  chart.setOption({
    animation: false,
    backgroundColor: 'white',
    color: ['#7fa6d6', '#c2410c'],
    title: { text: title },
    legend: { itemGap: 40 },
    xAxis: { ...axis, name: `${x} [${data.coords.get(data.dim).unit}]`, nameGap: 28 },
    yAxis: { ...axis, name: `${y} [${data.unit}]`, nameGap: 48 },
    series: layers.map(toChartSeries),
  });
  const path = join(FOLDER, fileName);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(path, chart.renderToSVGString());
  chart.dispose();
  console.log(`Plot: ${path}`);
}

function toChartSeries({ label, data, style }: Layer): SeriesOption {
  const ys = [...data.valuesAs('float64')];
  const xs = [...data.coords.get(data.dim).valuesAs('float64')];
  const onEdges = data.coords.isEdges(data.dim);
  const points = ys.flatMap((y, i) => xs.slice(i, i + (onEdges ? 2 : 1)).map((x) => [x, y]));
  if (style === 'points') return { name: label, type: 'scatter', data: points, symbolSize: 4 };
  const look = style === 'area' ? { areaStyle: {}, lineStyle: { width: 0 } } : {};
  return { name: label, type: 'line', data: points, symbol: 'none', ...look };
}

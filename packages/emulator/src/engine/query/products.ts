import { DAY_MS, formatDate } from '@wellhead/series/calendar';
import type { Span } from '../../store/store.js';
import type { Frame } from './frame.js';
import { midnightOf } from './wall-time.js';

const RELATIVE = /^(D|M|Q|Y|GY)\+(\d{1,6})$/;
const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const MONTHS_IN: Record<string, number> = { M: 1, Q: 3, Y: 12, GY: 12 };
const OCTOBER = 9;

/** Gives the stored product that a relative one means on a date: `M+1` is `Feb-25` in January 2025. */
function productResolver(kind: string, count: number): (date: number) => string {
  if (kind === 'D') return (date) => formatDate(date + count * DAY_MS);
  return (date) => {
    const day = new Date(date);
    const months = day.getUTCFullYear() * 12 + day.getUTCMonth() + count * (MONTHS_IN[kind] ?? 1);
    const [year, month] = [Math.floor(months / 12), months % 12];
    if (kind === 'M') return `${MONTH_NAMES[month]}-${twoDigits(year)}`;
    if (kind === 'Q') return `Q${Math.floor(month / 3) + 1}-${twoDigits(year)}`;
    if (kind === 'GY') return `GY-${twoDigits(month < OCTOBER ? year - 1 : year)}`;
    return String(year).padStart(4, '0');
  };
}

function twoDigits(year: number): string {
  return String(year % 100).padStart(2, '0');
}

/** The periods from `from` up to `to`, in which a product asked for means one stored product. */
export interface ProductRun extends Span {
  readonly product: string;
}

/** Cuts a frame wherever a relative product rolls over. */
export function* runsOf(asked: string, { labels, length }: Frame): Generator<ProductRun> {
  const [, kind, count] = RELATIVE.exec(asked) ?? [];
  if (kind === undefined) return yield { product: asked, from: 0, to: length };
  const resolve = productResolver(kind, Number(count));
  let run: { product: string; from: number } | undefined;
  for (let index = 0; index < length; ) {
    const date = midnightOf(labels.labelAt(index));
    const product = resolve(date);
    if (run && run.product !== product) yield { ...run, to: index };
    if (run?.product !== product) run = { product, from: index };
    const lastOfDate = labels.indexAt(labels.zone.startOf(date + DAY_MS) - 1);
    index = Math.max(index, lastOfDate) + 1;
  }
  if (run) yield { ...run, to: length };
}

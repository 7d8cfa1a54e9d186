import type { VNode } from 'preact';
import { formatNumber } from '../wording.js';

export interface PagerProps {
  /** What is paged, in the plural. */
  readonly noun: string;
  /** From 1. */
  readonly page: number;
  readonly pageSize: number;
  readonly total: number;
  onPage(page: number): void;
}

export function Pager({ noun, page, pageSize, total, onPage }: PagerProps): VNode | null {
  const last = Math.ceil(total / pageSize);
  if (last <= 1) return null;
  const moves = [
    ['First', '«', 1],
    ['Previous', '‹', Math.max(1, page - 1)],
    ['Next', '›', Math.min(last, page + 1)],
    ['Last', '»', last],
  ] as const;
  const shown = [(page - 1) * pageSize + 1, Math.min(total, page * pageSize)].map(formatNumber);
  return (
    <div class="bar pager">
      <span class="hint">
        {shown.join('–')} of {formatNumber(total)}
      </span>
      {moves.map(([name, sign, target]) => (
        <button
          key={name}
          type="button"
          class="small"
          aria-label={`${name} ${noun}`}
          aria-disabled={target === page}
          onClick={() => onPage(target)}
        >
          {sign}
        </button>
      ))}
    </div>
  );
}

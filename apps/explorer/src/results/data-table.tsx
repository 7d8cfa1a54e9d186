import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Pager } from '../shell/pager.js';
import { formatNumber } from '../wording.js';
import type { Table } from './result.js';

const PAGE_SIZE = 100;

export function DataTable({ name, table }: { name: string; table: Table }): VNode {
  const [place, setPlace] = useState({ table, page: 1 });
  const page = place.table === table ? place.page : 1;
  const first = (page - 1) * PAGE_SIZE;
  const indexes = Array.from(
    { length: Math.min(PAGE_SIZE, table.length - first) },
    (_, offset) => first + offset,
  );
  const classes = table.columns.map(({ isNumeric }) => (isNumeric ? 'number' : undefined));
  return (
    <>
      <div class="scroller" key={page}>
        <table aria-label={name}>
          <thead>
            <tr>
              {table.columns.map(({ title }, column) => (
                <th key={column} scope="col" class={classes[column]}>
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {indexes.map((index) => (
              <tr key={index}>
                {table.row(index).map((cell, column) => (
                  <td key={column} class={classes[column]}>
                    {typeof cell === 'number' ? formatNumber(cell) : (cell ?? '–')}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pager
        noun="rows"
        page={page}
        pageSize={PAGE_SIZE}
        total={table.length}
        onPage={(next) => setPlace({ table, page: next })}
      />
    </>
  );
}

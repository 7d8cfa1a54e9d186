import type { VNode } from 'preact';
import type { Connection } from '../connection.js';
import { Failure, Loading } from '../shell/states.js';
import { useLoad } from '../shell/use-load.js';
import { DataTable } from './data-table.js';
import type { Table } from './result.js';

interface LoggedRequest {
  readonly time: string;
  readonly method: string;
  readonly path: string;
  readonly query: string;
  readonly status: number | null;
  readonly faulted: boolean;
}

/** The server's log, which is read again whenever `revision` changes. */
export function RequestLog({
  connection,
  revision,
}: {
  connection: Connection;
  revision: unknown;
}): VNode {
  const log = useLoad((signal) => readLog(connection, signal), [connection, revision]);
  if (log.error) return <Failure {...log} />;
  if (!log.value) return <Loading />;
  return (
    <>
      <div class="bar pager">
        <span class="hint">What any client asked of this tenant, newest first.</span>
        <button type="button" class="small" onClick={log.reload}>
          Refresh
        </button>
      </div>
      <DataTable name="Request log" table={log.value} />
    </>
  );
}

/** The log is a control of the mock server and no part of the service, so the SDK has no call for it. */
async function readLog({ baseUrl, apiKey }: Connection, signal: AbortSignal): Promise<Table> {
  const headers: Record<string, string> = apiKey ? { 'X-Api-Key': apiKey } : {};
  const response = await fetch(new URL('wellhead/v1/requests', baseUrl), { headers, signal });
  if (!response.ok)
    throw new Error(`The server answered ${response.status} when asked for its log.`);
  const requests: LoggedRequest[] = await response.json();
  const rows = requests
    .toReversed()
    .map(({ time, method, path, query, status, faulted }) => [
      time,
      `${status ?? 'No answer'}${faulted ? ' (fault)' : ''}`,
      method,
      query ? `${path}?${query}` : path,
    ]);
  return {
    columns: ['Time', 'Status', 'Method', 'Path'].map((title) => ({ title, isNumeric: false })),
    length: rows.length,
    row: (index) => rows[index] ?? [],
  };
}

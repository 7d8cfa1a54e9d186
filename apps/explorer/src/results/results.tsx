import type { Warning } from '@wellhead/sdk';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Chart } from '../chart/chart.js';
import type { Connection } from '../connection.js';
import { type Plan, ruleAfterWarning } from '../query/plan.js';
import { runQuery } from '../query/run-query.js';
import { toTypeScript } from '../query/steps.js';
import { Select } from '../shell/fields.js';
import { Empty, Failure, Loading } from '../shell/states.js';
import { Tabs } from '../shell/tabs.js';
import { useLoad } from '../shell/use-load.js';
import type { ViewProps } from '../view.js';
import { DataTable } from './data-table.js';
import { RequestLog } from './request-log.js';
import type { Result } from './result.js';
import { TakeAway } from './take-away.js';

const TABS = { table: 'Table', code: 'TypeScript', log: 'Request log' };
const WARNING_TITLES: Partial<Record<Warning['code'], string>> = {
  WRONG_RULE: 'Wrong rule.',
  PARTIAL_COVERAGE: 'Partial coverage.',
};

export interface CurveProps extends ViewProps {
  readonly connection: Connection;
  readonly isDark: boolean;
}

export function Results({ plan, ...props }: CurveProps & { plan: Plan }): VNode {
  const { view, change, connection } = props;
  const load = useLoad((signal) => runQuery(plan, connection, signal), [plan, connection]);
  const { value: answer, isLoading } = load;
  const tab = Object.hasOwn(TABS, view.tab) ? view.tab : 'table';
  const code = toTypeScript(plan, connection);

  function chart(): VNode {
    if (answer?.result) return <ResultChart result={answer.result} {...props} />;
    if (isLoading) return <Loading />;
    const { dataRangeStart: start, dataRangeEnd: end } = plan.curve;
    return (
      <Empty title="No data in this range">
        <p>
          {start
            ? `This curve has data from ${start} to ${end}.`
            : 'Nothing has been written to this curve.'}
        </p>
        {start && (
          <button type="button" onClick={() => change({ from: '', to: '', products: [] })}>
            Show the latest data
          </button>
        )}
      </Empty>
    );
  }

  return (
    <>
      {answer?.warnings.map(({ code, message }) => (
        <div key={code} class="notice" role="alert">
          <p>
            <strong>{WARNING_TITLES[code]}</strong> {message}
          </p>
          {code === 'WRONG_RULE' && (
            <button type="button" onClick={() => change({ rule: ruleAfterWarning(answer.plan) })}>
              Use the suitable rule
            </button>
          )}
        </div>
      ))}
      {load.error ? (
        <Failure {...load} />
      ) : (
        <section class="card" aria-label="Result" aria-busy={isLoading}>
          {chart()}
        </section>
      )}
      <section class="card details">
        <div class="tab-bar">
          <Tabs titles={TABS} current={tab} onChange={(next) => change({ tab: next })} />
          <TakeAway
            code={code}
            answer={isLoading ? undefined : answer}
            showCode={() => change({ tab: 'code' })}
          />
        </div>
        <div
          role="tabpanel"
          aria-labelledby={`tab-${tab}`}
          aria-busy={tab === 'table' && isLoading}
        >
          {tab === 'table' &&
            (answer?.result ? (
              <DataTable name="Values" table={answer.result.table} />
            ) : (
              <p class="hint pager">No rows.</p>
            ))}
          {tab === 'code' && (
            <pre>
              <code>{code}</code>
            </pre>
          )}
          {tab === 'log' && <RequestLog connection={connection} revision={isLoading} />}
        </div>
      </section>
    </>
  );
}

function ResultChart({ result, view, change, isDark }: CurveProps & { result: Result }): VNode {
  const { choice } = result;
  const option =
    choice?.options.find((offered) => offered === view[choice.key]) ?? choice?.options[0] ?? '';
  const plot = useMemo(() => result.plot(option), [result, option]);
  return (
    <Chart plot={plot} isDark={isDark} zoom={view.zoom} onZoom={(zoom) => change({ zoom })}>
      {choice && (
        <Select
          label={choice.label}
          value={option}
          options={choice.options}
          onChange={(value) => change({ [choice.key]: value })}
        />
      )}
    </Chart>
  );
}

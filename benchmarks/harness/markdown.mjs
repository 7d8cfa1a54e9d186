import os from 'node:os';

const figure = (value, digits) =>
  value.toLocaleString('en-US', { maximumSignificantDigits: digits });
const amount = (value, unit, digits = 3) =>
  `${figure(value, digits)}${unit === '×' ? '' : ' '}${unit}`;
const cells = (...texts) => `| ${texts.join(' | ')} |`;

function duration(ms) {
  if (ms >= 1000) return amount(ms / 1000, 's');
  if (ms >= 1) return amount(ms, 'ms');
  return ms >= 1e-3 ? amount(ms * 1e3, 'µs') : amount(ms * 1e6, 'ns');
}

/** The hardware, and the head of the table. */
export function heading({ tiny, scale }) {
  const machine =
    `${os.cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${os.availableParallelism()} cores, ` +
    `${Math.round(os.totalmem() / 2 ** 30)} GiB, ${os.type()} ${os.arch()}, Node ${process.versions.node}.`;
  const scaled = scale === 1 ? '' : ` Sizes are multiplied by ${scale}.`;
  return [
    machine + (tiny ? ' Tiny sizes: the figures mean nothing.' : scaled),
    '',
    cells('Work', 'Measure', 'Target', 'Result', 'Holds', 'Detail'),
    '|-|-|-|-|-|-|',
  ].join('\n');
}

/** One figure beside its target. */
export function row({ work, measure, value, unit = '×', atMost, atLeast, times, note }, { tiny }) {
  const target = [];
  if (atLeast !== undefined) target.push(`≥ ${amount(atLeast, unit)}`);
  if (atMost !== undefined) target.push(`≤ ${amount(atMost, unit)}`);
  const holds = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const verdict = holds ? 'yes' : '**no**';
  const detail = Object.entries(times ?? {}).map(([name, ms]) => `${name} ${duration(ms)}`);
  if (note) detail.push(note);
  return cells(
    work,
    measure,
    target.join(', '),
    // A narrow miss must not be rounded onto its target.
    amount(value, unit, holds || ![atMost, atLeast].includes(Number(value.toPrecision(3))) ? 3 : 6),
    tiny || target.length === 0 ? '' : verdict,
    detail.join(', '),
  );
}

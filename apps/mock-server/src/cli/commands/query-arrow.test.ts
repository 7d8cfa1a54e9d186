import { loadArrow } from '@wellhead/protocol/arrow';
import { describe, expect, it, vi } from 'vitest';
import { AS_LOAD, createShell, SPRING, SPRING_DAY } from '../cli.test-support.js';
import { processIo } from '../process-io.js';

async function queryInArrow({ isTTY }) {
  const { wellhead, withUser } = createShell({ 'a.csv': SPRING });
  await wellhead(`import a.csv ${AS_LOAD}`);
  const pieces = [];
  const stdout = { isTTY, writable: true, on: () => {}, write: (piece) => pieces.push(piece) };
  const spy = vi.spyOn(process, 'stdout', 'get').mockReturnValue(stdout);
  try {
    const { outBytes } = processIo();
    const outcome = await withUser(`${SPRING_DAY} --unit MWh --format arrow`, { outBytes });
    return { ...outcome, bytes: Buffer.concat(pieces) };
  } finally {
    spy.mockRestore();
  }
}

describe('wellhead query --format arrow', () => {
  it('writes the energy of a 23-hour day, with its unit and zone', async () => {
    const { status, err, bytes } = await queryInArrow({ isTTY: false });
    expect({ status, err }).toEqual({ status: 0, err: '' });
    const [{ time, value }] = (await loadArrow()).decodeSeriesStream(bytes);
    expect([...time, ...value]).toEqual([Date.parse('2024-03-31T00:00+01:00'), 230]);
    expect(bytes.toString()).toContain('"unit":"MWh","timeZone":"Europe/Berlin"');
  });

  it('writes nothing to a terminal', async () => {
    const { status, err, bytes } = await queryInArrow({ isTTY: true });
    expect([status, bytes.length]).toEqual([2, 0]);
    expect(err).toContain('standard output is a terminal');
  });
});

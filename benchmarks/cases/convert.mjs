import { convert as peerConvert } from 'convert';
import { unit } from 'mathjs';
import { convert } from '../../packages/units/dist/index.js';

export default async function (bench) {
  const calls = bench.size(1_000_000, 1000);
  // mathjs makes fewer calls, or it alone would take a minute.
  const mathjsCalls = Math.ceil(calls / 50);

  // Each has a loop of its own, so that no call site is shared, and gives its mean result.
  const times = await bench.race(
    {
      wellhead() {
        let total = 0;
        for (let call = 0; call < calls; call++) total += convert(5, 'MWh', 'GJ');
        return total / calls;
      },
      convert() {
        let total = 0;
        for (let call = 0; call < calls; call++) total += peerConvert(5, 'MWh').to('GJ');
        return total / calls;
      },
      mathjs() {
        let total = 0;
        for (let call = 0; call < mathjsCalls; call++) total += unit(5, 'MWh').toNumber('GJ');
        return total / mathjsCalls;
      },
    },
    { rounds: 15, tolerance: 1e-9 },
  );

  const wellhead = times.wellhead / calls;
  const peer = times.convert / calls;
  const mathjs = times.mathjs / mathjsCalls;
  const work = "`convert(5, 'MWh', 'GJ')`";
  bench.report({
    work,
    measure: 'time ÷ the `convert` package',
    value: wellhead / peer,
    atMost: 1,
    times: { wellhead, convert: peer },
  });
  bench.report({
    work,
    measure: 'speed-up over mathjs',
    value: mathjs / wellhead,
    atLeast: 30,
    times: { wellhead, mathjs },
  });
}

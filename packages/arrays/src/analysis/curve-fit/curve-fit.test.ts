import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scalar } from '../../create/create.js';
import {
  BinEdgeError,
  DimensionError,
  FitError,
  NotFoundError,
  UnitError,
  VariancesError,
} from '../../errors.js';
import { along, listOf, overX } from '../arrays.test-support.js';
import { curveFit } from './curve-fit.js';

const FORMULAS = {
  line: (x, a, b) => a * x + b,
  decay: (x, a, b) => a * Math.exp(-b * x),
  peak: (x, a, b, c) => a * Math.exp(-(((x - b) / c) ** 2) / 2),
  logistic: (x, a, b, c) => a / (1 + Math.exp(-(x - b) / c)),
  root: (x, a, b) => Math.sqrt(a) * x + b,
  capped: (x, a, b) => Math.min(a * x ** 3, b),
  twoDecays: (x, a, b, c, d) => a * Math.exp(-b * x) + c * Math.exp(-d * x),
};
const modelOf = (formula) => (x, parameters) => {
  const values = Object.values(parameters).map(({ value }) => value);
  return along(
    'x',
    listOf(x).map((at) => formula(at, ...values)),
  );
};
const named = (list) => Object.fromEntries(list.map((item, j) => ['abcd'[j], item]));
const plain = (x, y) => overX(along('x', x), along('x', y));

describe('against scipy', () => {
  const cases = JSON.parse(
    readFileSync(new URL('../../../fixtures/curve-fits.json', import.meta.url), 'utf8'),
  );

  it.each(cases)('fits $name', ({ model, x, y, p0, bounds, popt, pcov }) => {
    const fit = curveFit(modelOf(FORMULAS[model]), plain(x, y), {
      p0: named(p0),
      bounds: named(bounds),
    });
    popt.forEach((value, i) => {
      expect(Math.abs(fit.popt['abcd'[i]].value / value - 1)).toBeLessThan(1e-5);
      pcov[i].forEach((entry, j) => {
        const error = Math.abs(fit.pcov['abcd'[i]]['abcd'[j]].value - entry);
        expect(error / Math.sqrt(pcov[i][i] * pcov[j][j])).toBeLessThan(1e-5);
      });
    });
  });
});

// By hand: Sxx = 5, Sxy = 11, and the residuals 0.3, 0.1, -1.1 and 0.7 give χ² = 1.8.
describe('a straight line', () => {
  const line = (x, { a, b }) => x.mul(a).add(b);
  const p0 = { a: scalar(1, { unit: 'MW/h' }), b: scalar(0, { unit: 'MW' }) };
  const hours = (values) => along('x', values, { unit: 'h' });
  const power = (values, variances) => along('x', values, { unit: 'MW', variances });
  const data = overX(hours([0, 1, 2, 3]), power([1, 3, 4, 8]));

  it('gives parameters and covariances with their units', () => {
    const { popt, pcov } = curveFit(line, data, { p0 });
    expect([popt.a.value, popt.b.value, popt.a.variance, pcov.a.b.value]).toEqual(
      [2.2, 0.7, 0.18, -0.27].map((value) => expect.closeTo(value, 8)),
    );
    expect(pcov.a.b.unit.equals('MW^2/h')).toBe(true);
  });

  it('skips masked points, and takes variances as they are with absoluteSigma', () => {
    const masks = { m: along('x', [false, false, false, false, true]) };
    const weighted = overX(
      hours([0, 1, 2, 3, 4]),
      power([1, 3, 4, 8, Number.NaN], [4, 4, 4, 4, 0]),
      masks,
    );
    expect(curveFit(line, weighted, { p0 }).popt.a.variance).toBeCloseTo(0.18, 8);
    expect(curveFit(line, weighted, { p0, absoluteSigma: true }).popt.a.variance).toBeCloseTo(
      0.8,
      8,
    );
  });

  it('converts bounds to the unit of the parameter', () => {
    const { popt } = curveFit(line, data, {
      p0,
      bounds: { a: [null, scalar(2000, { unit: 'kW/h' })] },
    });
    expect([popt.a.value, popt.b.value]).toEqual([2, expect.closeTo(1, 7)]);
  });

  it('fits over epoch seconds', () => {
    const { popt } = curveFit(
      line,
      overX(hours([0, 900, 1800, 2700].map((t) => t + 1.7e9)), data.data),
      { p0 },
    );
    expect(popt.a.value * 900).toBeCloseTo(2.2, 5);
    expect(popt.a.variance * 900 ** 2).toBeCloseTo(0.18, 5);
  });

  it('refuses what it cannot fit', () => {
    const fit = (source, options) => () => curveFit(line, source, { p0, ...options });
    expect(fit(overX(hours([0, 1, 2]), power([1, 2])))).toThrow(BinEdgeError);
    expect(fit(overX(hours([0]), power([1])))).toThrow(DimensionError);
    expect(fit(overX(hours([0, 1]), power([1, 2], [1, 0])))).toThrow(VariancesError);
    expect(fit(overX(hours([0, 1]), power([1, Number.NaN])))).toThrow(/NaN at position 1/);
    expect(fit(overX(hours([0, 1]), along('x', [1, 2], { unit: 'kW' })))).toThrow(UnitError);
    expect(fit(data, { bounds: { c: [0, 1] } })).toThrow(NotFoundError);
    expect(fit(data, { bounds: { a: [2, 3] } })).toThrow(/starts at 1/);
  });
});

describe('hard cases', () => {
  const data = plain([0, 1, 2, 3], [8, 4, 2, 1]);

  it('recovers exact data', () => {
    const { popt } = curveFit(modelOf(FORMULAS.decay), data, { p0: { a: 1, b: 1 } });
    expect(popt.b.value).toBeCloseTo(Math.LN2, 12);
  });

  it('gives infinite variance to the parameters that the data cannot tell apart', () => {
    const { popt } = curveFit(
      modelOf((x, a, b, c) => (a + b) * x + c),
      data,
      { p0: { a: 1, b: 2, c: 3 } },
    );
    expect([popt.a.variance, popt.b.variance]).toEqual([Infinity, Infinity]);
    expect(popt.c.value).toBeCloseTo(7.2, 6);
  });

  it.each([
    ['root', { p0: { a: -1, b: 0 } }, /not finite/],
    ['peak', { p0: { a: 1, b: 1e6, c: 1e-3 } }, /no parameter changes/],
    ['decay', { p0: { a: 100, b: 5 }, maxIterations: 2 }, /ran out of steps/],
  ])('says why a %s does not converge', (model, options, reason) => {
    const fit = () => curveFit(modelOf(FORMULAS[model]), data, options);
    expect(fit).toThrow(FitError);
    expect(fit).toThrow(expect.objectContaining({ code: 'NO_CONVERGENCE' }));
    expect(fit).toThrow(reason);
  });
});

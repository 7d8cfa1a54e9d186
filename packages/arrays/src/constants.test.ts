import { expect, it } from 'vitest';
import { c, h, hbar, mE, mN } from './constants.js';

it('gives known derived quantities', () => {
  expect(h.div(mN).to({ unit: 'm*angstrom/s' }).value).toBeCloseTo(3956.034, 3);
  expect(mE.mul(c).mul(c).to({ unit: 'keV' }).value).toBeCloseTo(510.99895069, 7);
  expect(hbar.mul(c).to({ unit: 'eV*nm' }).value).toBeCloseTo(197.3269804, 6);
});

it('cannot be changed in place', () => {
  expect(() => c.mulInPlace(2)).toThrow(/read-only/);
});

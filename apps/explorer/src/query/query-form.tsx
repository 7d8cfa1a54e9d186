import { Granularity } from '@wellhead/sdk';
import type { VNode } from 'preact';
import { DateField, Select } from '../shell/fields.js';
import type { ViewProps } from '../view.js';
import { datesOfAllData } from './all-data.js';
import { hasProducts, isSeries, type Plan } from './plan.js';
import { unitsFor } from './units.js';

const ZONES = Intl.supportedValuesOf('timeZone');
const RULE_NAMES = new Map([
  ['SumAndDivide', 'Sum'],
  ['AverageAndReplicate', 'Average'],
]);
const VERSIONS = [
  ['1', 'Newest'],
  ['3', 'Last 3'],
  ['5', 'Last 5'],
  ['8', 'Last 8'],
  ['muv', 'Most updated'],
] as const;

interface QueryFormProps extends ViewProps {
  readonly plan: Plan;
  /** All of the curve's products, chosen or not. */
  readonly products: readonly string[];
}

export function QueryForm({ view, change, plan, products }: QueryFormProps): VNode {
  const { curve } = plan;
  const units = unitsFor(curve.unitOfMeasure);
  const toggle = (product: string): void =>
    change({
      products: plan.products.includes(product)
        ? plan.products.filter((other) => other !== product)
        : [...plan.products, product],
    });
  return (
    <section class="card query" aria-label="Query">
      <DateField
        label="From"
        value={plan.from}
        onChange={(from) => change({ from, to: plan.to })}
      />
      <DateField
        label="To (excluded)"
        value={plan.to}
        onChange={(to) => change({ from: plan.from, to })}
      />
      {isSeries(curve) && (
        <Select
          label="Granularity"
          value={plan.granularity}
          options={Object.values(Granularity)}
          onChange={(granularity) => change({ granularity })}
        />
      )}
      <Select
        label="Time zone"
        value={plan.zone}
        options={[...new Set([curve.originalTimezone, 'UTC', ...ZONES])]}
        onChange={(zone) => change({ zone })}
      />
      {isSeries(curve) && units.length > 0 && (
        <Select
          label="Unit"
          value={plan.unit}
          options={units}
          onChange={(unit) => change({ unit })}
        />
      )}
      {isSeries(curve) && (
        <Select
          label="Rule"
          value={view.rule}
          options={[['', `Auto (${RULE_NAMES.get(plan.suitableRule)})`], ...RULE_NAMES.keys()]}
          onChange={(rule) => change({ rule })}
        />
      )}
      {curve.type === 'VersionedTimeSerie' && (
        <Select
          label="Versions"
          value={plan.versions}
          options={VERSIONS}
          onChange={(versions) => change({ versions })}
        />
      )}
      {curve.dataRangeStart && (
        <button type="button" onClick={() => change(datesOfAllData(plan))}>
          All data
        </button>
      )}
      {hasProducts(curve) && products.length > 0 && (
        <fieldset>
          <legend>Products</legend>
          {[...new Set([...products, ...plan.products])].map((product) => {
            const isChosen = plan.products.includes(product);
            return (
              <label key={product}>
                <input
                  type="checkbox"
                  checked={isChosen}
                  disabled={isChosen && plan.products.length === 1}
                  onChange={() => toggle(product)}
                />
                {product}
              </label>
            );
          })}
        </fieldset>
      )}
    </section>
  );
}

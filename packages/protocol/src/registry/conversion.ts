import type { ConversionCheck } from '@wellhead/units';
import * as z from 'zod/mini';
import { listParam, textParam } from '../codec/params.js';
import { formatted, orElse, unitText } from '../codec/values.js';
import { wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';

export interface ConversionQuestion {
  readonly inputUnitsOfMeasure: readonly string[];
  readonly targetUnitOfMeasure: string;
}

const units = orElse(z.array(z.string()), () => []);

/** The route that checks which units convert to a target unit. */
export const checkConversion: Endpoint<ConversionQuestion, ConversionCheck> = endpoint({
  method: 'GET',
  path: 'v2.1/uom/checkconversion',
  params: wireParams<ConversionQuestion>(() => ({
    inputUnitsOfMeasure: listParam(z.array(formatted('unit')).check(z.minLength(1))),
    targetUnitOfMeasure: textParam(unitText),
  })),
  response: wireObject<ConversionCheck>(() => ({
    targetUnitOfMeasure: z.string(),
    convertibleInputUnitsOfMeasure: units,
    notConvertibleInputUnitsOfMeasure: units,
  })),
});

import * as z from 'zod/mini';
import { listParam, textParam } from '../codec/params.js';
import { listOf, orElse, unitText } from '../codec/values.js';
import { wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';

export interface ConversionQuestion {
  readonly inputUnitsOfMeasure: readonly string[];
  readonly targetUnitOfMeasure: string;
}

/** Which units can be turned into the target, directly or through a period's length. */
export interface ConversionAnswer {
  readonly targetUnitOfMeasure: string;
  readonly convertibleInputUnitsOfMeasure: readonly string[];
  readonly notConvertibleInputUnitsOfMeasure: readonly string[];
}

const units = orElse(listOf(z.string()), () => []);

export const checkConversion: Endpoint<ConversionQuestion, ConversionAnswer> = endpoint({
  method: 'GET',
  path: 'v2.1/uom/checkconversion',
  params: wireParams<ConversionQuestion>({
    inputUnitsOfMeasure: listParam(z.array(z.string()).check(z.minLength(1))),
    targetUnitOfMeasure: textParam(unitText),
  }),
  response: wireObject<ConversionAnswer>({
    targetUnitOfMeasure: z.string(),
    convertibleInputUnitsOfMeasure: units,
    notConvertibleInputUnitsOfMeasure: units,
  }),
});

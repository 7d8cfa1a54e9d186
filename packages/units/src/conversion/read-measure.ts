import { MEASURE, type Measure, measureOf } from '../algebra/measure.js';
import { normalize } from '../algebra/product.js';
import { parse } from '../text/parse.js';
import { SHARED_VOCABULARY } from '../text/vocabulary.js';
import type { UnitLike } from '../types/unit-like.js';
import type { Unit } from '../unit.js';

/** Makes no `Unit`, so that a bundle which only converts leaves out printing and unit algebra. */
export function readMeasure(source: UnitLike): Measure {
  return (
    (source as Unit | undefined)?.[MEASURE] ??
    measureOf(normalize(parse(source as string, SHARED_VOCABULARY.symbols)))
  );
}

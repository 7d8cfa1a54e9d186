import { planEventLabels } from '../binned/event-labels.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { binary, type InPlaceName, type RawOperand } from './operations.js';
import { prepareAssign, prepareWrite, writableOperand } from './write.js';
/** What a write does with a mask that both sides have: arithmetic ORs it, `assign` overwrites it. */
export type MaskMode = 'or' | 'overwrite';

/** The whole result is computed and checked before anything is written, so operands may overlap. */
export function inPlace(name: InPlaceName, target: RawVariable, operand: RawOperand): void {
  const source = writableOperand(target, operand);
  const write = prepareWrite(target, binary(name, target, source));
  const updateLabels = planEventLabels(target, source, 'or');
  write();
  updateLabels();
}

export function assign(target: RawVariable, operand: RawOperand): void {
  const source = writableOperand(target, operand);
  const write = prepareAssign(target, source);
  const updateLabels = planEventLabels(target, source, 'overwrite');
  write();
  updateLabels();
}

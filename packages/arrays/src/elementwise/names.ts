export const ARITHMETIC_NAMES = ['add', 'sub', 'mul', 'div', 'floorDiv', 'mod', 'pow'] as const;
export const CONNECTIVE_NAMES = ['and', 'or', 'xor'] as const;

export type UnaryName =
  | 'neg'
  | 'abs'
  | 'sqrt'
  | 'exp'
  | 'log'
  | 'sin'
  | 'cos'
  | 'tan'
  | 'floor'
  | 'ceil'
  | 'round'
  | 'not'
  | 'isNaN';
/** The operations that have an `…InPlace` twin. */
export type InPlaceName = (typeof ARITHMETIC_NAMES | typeof CONNECTIVE_NAMES)[number];
export type BinaryName = InPlaceName | 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';

/** What a write does with a mask that both sides have: arithmetic ORs it, `assign` overwrites it. */
export type MaskMode = 'or' | 'overwrite';

export { createEmulator, type Emulator, type EmulatorOptions } from './emulator.js';
export type { Limits } from './engine/limits.js';

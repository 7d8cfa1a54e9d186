export { checkQueryUnit, WIRE_UNITS } from './wire-unit.js';

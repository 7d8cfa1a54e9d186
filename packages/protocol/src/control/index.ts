export { addFault, type FaultSpec } from './fault.js';
export { registerWithId } from './register-with-id.js';

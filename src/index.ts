export { InputError, MachineError } from './base/errors.js';

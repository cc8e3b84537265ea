export {
  formatISOFields,
  type ISOFields,
  type ISOFieldsOptions,
  parseISOFields,
} from './fields.js';
export { ISO_DURATION } from './pattern.js';

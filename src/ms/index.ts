export { formatMs, type FormatMsOptions } from './format-ms.js';
export { parseMs } from './parse-ms.js';

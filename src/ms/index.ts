export type { DurationString } from '../types/duration-string.js';
export { formatMs, type FormatMsOptions } from './format-ms.js';
export { humanMs } from './human-ms.js';
export { parseMs } from './parse-ms.js';
export { relativeMs } from './relative-ms.js';

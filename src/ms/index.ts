export type { DurationString } from '../types/duration-string.js';
export { clockMs, type ClockMsOptions } from './clock-ms.js';
export { formatMs, type FormatMsOptions } from './format-ms.js';
export { humanMs, type HumanMsOptions } from './human-ms.js';
export { liveText } from './live-text.js';
export { parseMs, tryParseMs } from './parse-ms.js';
export type { ParseMsOptions } from './read-ms.js';
export { relativeMs, type RelativeMsOptions } from './relative-ms.js';

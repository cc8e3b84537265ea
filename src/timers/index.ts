export { deadline, timeoutSignal } from './deadline.js';
export { repeat } from './repeat.js';
export { schedule } from './schedule.js';
export type { SleepOptions } from './signal.js';
export { sleep } from './sleep.js';
export { stopwatch } from './stopwatch.js';

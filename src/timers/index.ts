export { deadline, timeoutSignal } from './deadline.js';
export { repeat } from './repeat.js';
export { schedule } from './schedule.js';
export { sleep, type SleepOptions } from './sleep.js';
export { stopwatch } from './stopwatch.js';

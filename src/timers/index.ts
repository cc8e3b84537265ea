export type { SignalArgument, SleepOptions } from '../core/signal.js';
export { type Deadline, deadline, timeoutSignal } from './deadline.js';
export { repeat } from './repeat.js';
export { schedule } from './schedule.js';
export { sleep } from './sleep.js';
export { stopwatch } from './stopwatch.js';

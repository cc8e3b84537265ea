// Runs other libraries' calls for migrating.test.ts, since Jest cannot load those that are ESM only.
// It reads `{ now, jobs }` as JSON, and writes each job's results as text.
import { text } from 'node:stream/consumers';
import { mock } from 'node:test';
import { formatDistance } from 'date-fns/formatDistance';
import { formatDistanceStrict } from 'date-fns/formatDistanceStrict';
import { formatDuration } from 'date-fns/formatDuration';
import { intervalToDuration } from 'date-fns/intervalToDuration';
import dayjs from 'dayjs';
import duration from 'dayjs/plugin/duration.js';
import relativeTime from 'dayjs/plugin/relativeTime.js';
import format from 'format-duration';
import humanizeDuration from 'humanize-duration';
import * as luxon from 'luxon';
import moment from 'moment';
import 'moment-duration-format';
import ms from 'ms';
import prettyMs from 'pretty-ms';

dayjs.extend(duration).extend(relativeTime);
luxon.Settings.defaultLocale = 'en';

const peers = {
  dayjs,
  format,
  formatDistance,
  formatDistanceStrict,
  formatDuration,
  intervalToDuration,
  humanizeDuration,
  luxon,
  moment,
  ms,
  prettyMs,
};

function resultOf(call, value) {
  try {
    return `${call(value)}`;
  } catch {
    return 'an error';
  }
}

const { now, jobs } = JSON.parse(await text(process.stdin));
mock.timers.enable({ apis: ['Date'], now });
const results = jobs.map(({ code, values }) => {
  const call = new Function(...Object.keys(peers), `return ${code}`)(...Object.values(peers));
  return values.map((value) => resultOf(call, value));
});
process.stdout.write(JSON.stringify(results));

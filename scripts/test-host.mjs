// Runs the tests that the host's language or zone could change, on a host that has other ones.
import { join } from 'node:path';
import { ROOT, run } from './support.mjs';

const TESTS = [
  'tests/examples.test.ts',
  'tests/core/intl-language.test.ts',
  'tests/calendar/examples.test.ts',
  'tests/calendar/epoch/epoch-time.test.ts',
  'tests/calendar/relative/time-ago.test.ts',
  'tests/calendar/values/when.test.ts',
];

const env = { ...process.env, LC_ALL: 'de_DE.UTF-8', TZ: 'Asia/Kolkata' };
const jest = join(ROOT, 'node_modules/jest/bin/jest.js');
run(process.execPath, [jest, '--runInBand', ...TESTS], { cwd: ROOT, env, stdio: 'inherit' });

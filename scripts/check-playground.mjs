// Tests the playground and the demo in Chromium, found on PATH or in $CHROMIUM. --screenshot renews the docs' picture.
import { deepStrictEqual } from 'node:assert';
import { browser, close, problems } from './pages/browser.mjs';
import { checkDemo } from './pages/demo.mjs';
import { checkPlayground } from './pages/playground.mjs';

try {
  await checkPlayground({ renewsPicture: process.argv.includes('--screenshot') });
  await checkDemo();
  deepStrictEqual(problems, []);
  console.log(`The playground and the demo work in Chromium ${browser.version()}.`);
} finally {
  await close();
}

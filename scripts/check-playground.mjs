// Tests the playground and the demo in Chromium, found on PATH or in $CHROMIUM. --screenshot renews the docs' picture.
import { deepStrictEqual } from 'node:assert';
import { checkAddress } from './pages/address.mjs';
import { browser, close, problems } from './pages/browser.mjs';
import { checkCopy } from './pages/copy.mjs';
import { checkDemo } from './pages/demo.mjs';
import { checkPhone } from './pages/phone.mjs';
import { checkPlayground } from './pages/playground.mjs';
import { checkServer } from './pages/server.mjs';

try {
  await checkPlayground({ renewsPicture: process.argv.includes('--screenshot') });
  await checkAddress();
  await checkPhone();
  await checkDemo();
  await checkCopy();
  await checkServer();
  deepStrictEqual(problems, []);
  console.log(`The playground and the demo work in Chromium ${browser.version()}.`);
} finally {
  await close();
}

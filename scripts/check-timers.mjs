// Runs repeat and liveText on real timers, which the tests fake. It takes 90 seconds, on a quiet machine.
import { setTimeout as wait } from 'node:timers/promises';
import { clockMs, liveText, relativeMs } from '../dist/esm/ms/index.js';
import { repeat } from '../dist/esm/timers/index.js';
import { seeded } from './support.mjs';

const random = seeded(1);

function report(text, holds) {
  console.log(holds ? text : `${text}, MISSED`);
  if (!holds) process.exitCode = 1;
}

async function checkBeats(period) {
  let calls = 0;
  const start = performance.now();
  const cancel = repeat(() => calls++, period);
  await wait(2000);
  cancel();
  const share = calls / Math.floor((performance.now() - start) / period);
  report(`repeat at ${period} ms keeps ${(100 * share).toFixed(1)}% of its beats`, share >= 0.95);
}

async function checkCountdowns(count, seconds) {
  const blocker = setInterval(() => {
    for (const until = performance.now() + random(201); performance.now() < until;);
  }, 250);
  const labels = Array.from({ length: count }, () => {
    const end = Date.now() + seconds * 1000 - random(1000);
    const shown = [];
    const render = (now) => clockMs(Math.max(0, end - now), { shape: 's', roundingMode: 'ceil' });
    return { shown, cancel: liveText(render, (text) => shown.push(Number(text))) };
  });
  await wait(seconds * 1000 + 500);
  clearInterval(blocker);
  labels.forEach(({ cancel }) => cancel());
  const whole = labels.filter(
    ({ shown }) =>
      shown.length >= seconds && shown.every((text, i) => text === shown.length - 1 - i),
  );
  report(
    `${whole.length} of ${count} countdowns show every second once, with blocks of up to 200 ms`,
    whole.length === count,
  );
}

async function checkOldLabels(count) {
  const day = 86_400_000;
  let draws = 0;
  const cpuMs = ({ user, system }) => ((user + system) / 1000).toFixed(1);
  const beforeStart = process.cpuUsage();
  const cancels = Array.from({ length: count }, () => {
    const posted = Date.now() - (2 + random(700)) * day;
    return liveText(
      (now) => relativeMs(posted - now, { locale: 'de' }),
      () => draws++,
    );
  });
  const start = cpuMs(process.cpuUsage(beforeStart));
  await wait(1000);
  const beforeMinute = process.cpuUsage();
  await wait(60_000);
  const minute = cpuMs(process.cpuUsage(beforeMinute));
  cancels.forEach((cancel) => cancel());
  report(
    `${count} old labels take ${start} ms of CPU to start; an idle minute takes ${minute} ms, and redraws ${draws - count}`,
    draws === count,
  );
}

for (const period of [2, 2.5, 3, 4, 5, 6]) await checkBeats(period);
await checkCountdowns(60, 15);
await checkOldLabels(1000);

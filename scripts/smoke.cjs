// Uses every entry point of an installed package. `load` is `require` or a dynamic import.
const { ok, strictEqual } = require('node:assert');

module.exports = async function smoke(load) {
  const { createParser, Duration, DurationError } = await load('nanospan');
  const { parseISOFields } = await load('nanospan/iso');
  const { clockMs, liveText, patternMs, tryParseMs } = await load('nanospan/ms');
  const { vocabulary } = await load('nanospan/locale');
  const { go, protobuf } = await load('nanospan/dialects');
  const { deadline, repeat, sleep, stopwatch } = await load('nanospan/timers');
  const { addCalendar, offsetAt } = await load('nanospan/calendar');

  strictEqual(Duration.from('1h30m').add('45m').toString('long'), '2 hours, 15 minutes');
  strictEqual(parseISOFields('P1Y').years, 1);
  strictEqual(`${Duration.from('2 Stunden', { vocabulary: vocabulary('de') })}`, '2h');
  strictEqual(
    addCalendar('2019-03-09T03:00 America/Chicago', '1d'),
    '2019-03-10T03:00:00-05:00[America/Chicago]',
  );
  strictEqual(`${createParser()['~standard'].validate('90s').value}`, '1m30s');
  strictEqual(protobuf.toMessage('-1.5s').seconds, -1n);
  strictEqual(clockMs(tryParseMs('62.3s'), { shape: 'm:ss.S', locale: 'de' }), '1:02,3');
  strictEqual(patternMs(tryParseMs('1\u00a0hour & 05'), 'h[h] m[m]'), '1h 5m');
  await new Promise((resolve) => {
    const end = Date.now() + 50;
    const render = (now) => (now < end ? 'running' : 'ended');
    const ended = new AbortController();
    liveText(render, (text) => text === 'ended' && resolve(ended.abort()), ended.signal);
  });
  await sleep('1ms');
  await new Promise((resolve) => {
    const cancel = repeat(() => resolve(cancel()), '1ms');
  });
  const reason = await sleep('1m', deadline('1ms').signal).catch((thrown) => thrown);
  strictEqual(reason.name, 'TimeoutError');
  for (const value of [go.parse('1h'), stopwatch()(), offsetAt('UTC', 0)]) {
    strictEqual(value.constructor, Duration, 'The entry points must share one class');
  }
  for (const path of Object.keys(require('nanospan/package.json').exports)) {
    if (!path.endsWith('.json')) ok(Object.keys(await load(`nanospan${path.slice(1)}`)).length);
  }
  let error;
  await sleep('soon').catch((thrown) => (error = thrown));
  ok(error instanceof DurationError);
  return { Duration, DurationError, vocabulary, error };
};

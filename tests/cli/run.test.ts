import { Writable } from 'node:stream';
import { byteByByte, command } from './command.js';

test.each([
  [['-1h', '-PT1M', '-.5s'], '-1h\n-1m\n-500ms\n'],
  [['1ns', '--to', 's'], '0.000000001\n'],
  [['9223372036854775807.5s', '--to=ms'], '9223372036854775807500\n'],
  [['20m', '--to', 'hours'], '0.3333333333333333\n'],
  [['1000000000h20m', '--to', 'h'], '1000000000.3333333333333\n'],
  [['45d', '--to', 'mo', '--unit-lengths', 'common'], '1.5\n'],
  [['1w', '--to', 'h', '--unit-lengths', 'day=8h, week=40h'], '40\n'],
  [['90m', '--to', 'iso'], 'PT1H30M\n'],
  [['1:30', '--clock', 'h:m', '--to', 'clock'], '01:30:00\n'],
  [['-2s', '--min', '-5s'], '-2s\n'],
  [['1h8m', '--round', '15m'], '1h15m\n'],
  [['1.4ms', '--round', 'ms', '--to', 'prometheus'], '1ms\n'],
  [['1d2h3m', '--max-units', '2', '--to', 'short'], '1 day, 2 hr\n'],
  [['90 Minuten', '--locale', 'de', '--to', 'long'], '1 Stunde, 30 Minuten\n'],
  [['1s', '--locale', 'tr', '--from', 'compact'], '1s\n'],
  [['1\u00a0day,\u00a00:00:00', '--from', 'python'], '1d\n'],
  [['40m', '40m', '--sum', '--round', 'h'], '1h\n'],
  [['1h', '--json'], '{"ok":true,"input":"1h","value":"1h","nanoseconds":"3600000000000"}\n'],
  [['-V'], '1.2.3\n'],
  [['7m', '--round', '15m', '--rounding-mode', 'ceil'], '15m\n'],
  [['7m', '--round', '15m', '--rounding-mode', 'ceil', '--to', 'h'], '0.25\n'],
  [['3598.766s', '--to', 's', '--rounding-mode', 'floor'], '3598\n'],
  [['1h1m', '--max-units', '1', '--rounding-mode', 'ceil'], '2h\n'],
  [['1ns', '--to', 'python', '--rounding-mode', 'ceil'], '0:00:00.000001\n'],
  [['PT0.0000005S', '--from', 'python', '--rounding-mode', 'ceil'], '1us\n'],
  [['1h55m40s', '1.2365s', '--to', 'human'], '1 hour, 56 minutes\n1.24 seconds\n'],
  [['1h55m40s', '--to', 'human', '--rounding-mode', 'floor'], '1 hour, 55 minutes\n'],
  [['1h55m', '--to', 'human', '--max-units', '1', '--locale', 'de'], '2 Stunden\n'],
  [['50h', '--to', 'human', '--largest-unit', 'h'], '50 hours\n'],
  [['10d', '--to', 'long', '--largest-unit', 'weeks'], '1 week, 3 days\n'],
  [['50h', '--largest-unit', 'w', '--unit-lengths', 'work'], '1w1d2h\n'],
  [['50h', '--to', 'iso', '--largest-unit', 'd'], 'P2DT2H\n'],
  [['90m', '--to', 'clock', '--largest-unit', 'm'], '90:00\n'],
  [['1:02:03:04', '--clock', 'd:h:m:s'], '1d2h3m4s\n'],
])('%j prints %j', async (args, stdout) => {
  expect(await command(args)).toEqual({ stdout, stderr: '', status: 0 });
});

test.each([
  [['--nope'], '--nope'],
  [['-x'], '-x'],
  [['--to'], '--to'],
  [['--to', 'yaml'], 'iso, clock'],
  [['--to', 'y'], '--unit-lengths'],
  [['--from', 'constructor'], 'systemd'],
  [['--unit', 'x'], '--unit must'],
  [['--min', 'x'], '--min must'],
  [['--clock', 'x'], '--clock must'],
  [['--round', '0s'], '--round'],
  [['--max-units', '0'], '--max-units'],
  [['--max-units', '1', '--to', 'ms'], 'narrow'],
  [['--unit-lengths', 'lunar'], 'day=8h'],
  [['--split', '/(/'], '--split'],
  [['--split', '/x*/'], '--split'],
  [['--check', '--sum'], 'keep one'],
  [['--colum', 'x'], 'did you mean --column?'],
  [['--largestUnit=h'], 'did you mean --largest-unit?'],
  [['--rounding', 'ceil'], 'did you mean --rounding-mode?'],
  [['-sum'], 'did you mean --sum?'],
  [['--to', 'humna'], 'did you mean human?'],
  [['--from', 'postgresql'], 'did you mean postgres?'],
  [['--unit', 'secnds'], 'did you mean seconds?'],
  [['--clock', 'hh:mm'], 'did you mean h:m?'],
  [['--unit-lengths', 'wrok'], 'did you mean work?'],
  [['--rounding-mode', 'half-even'], 'did you mean halfEven?'],
  [['--largest-unit', 'huor'], 'did you mean hour?'],
  [['--largest-unit', 'y', '--to', 'human'], 'pass --unit-lengths common'],
  [['--largest-unit', 'd', '--to', 'clock'], '--largest-unit must be one of hour, minute, second'],
  [['--largest-unit', 'h', '--to', 'go'], 'With --largest-unit'],
  [['--largest-unit', 'h', '--to', 'ms'], 'With --largest-unit'],
  [['--rounding-mode', 'ceil'], 'nothing to round'],
  [['--rounding-mode', 'ceil', '--to', 'iso'], 'nothing to round'],
  [['--unit-lengths', 'day=8'], 'as in "8h"'],
  [['--column', 'a', '--column=b'], '--column is given twice'],
  [['--all-rows'], 'pass --column'],
  [['--column', '0'], 'a number from 1'],
  [['--column', 'a', '--split', ','], 'leave out --split'],
  [['--column', 'Time', 'spent'], 'quote a header'],
  [['--column', 'a', 'hours.csv'], '< hours.csv'],
  [['--\u001b[2J'], '\\u{1b}'],
])('%j is a usage mistake that names %j', async (args, named) => {
  expect(await command(args)).toEqual({
    stdout: '',
    stderr: expect.stringContaining(named),
    status: 2,
  });
});

test('the help fits one screen', async () => {
  const lines = (await command(['--help'])).stdout.trimEnd().split('\n');
  expect(lines.length).toBeLessThan(24);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
});

test('a bad line keeps its place, and gets its number, its text and a caret', async () => {
  expect(await command([], ['1h\n\n2 secnd\n3m'])).toEqual({
    stdout: '1h\n\n\n3m\n',
    stderr:
      'nanospan: line 3: "secnd" is not a unit; did you mean "second"?\n  2 secnd\n    ^^^^^\n',
    status: 1,
  });
});

test.each([
  [['5'], 'pass --unit'],
  [['1:30'], 'pass --clock'],
  [['1 defaultUnit'], '"defaultUnit"'],
  [[''], 'argument 1: "" is empty'],
  [['1ns', '--to', 'python'], 'pass --rounding-mode'],
  [['hours.csv', '--sum'], '< hours.csv'],
  [['my hours'], "< 'my hours'"],
  [['hours.xlsx'], 'save it as CSV'],
  [['2', 'hours'], "quote the spaces: '2 hours'"],
  [['2h0m0s', '--from', 'go', '--max', '1h'], 'maximum is 1h'],
  [['1時間 2x', '--locale', 'ja'], '\n  1時間 2x\n         ^\n'],
  [[`${'1h '.repeat(30)}?${' 1h'.repeat(30)}`], `\n  …${'1h '.repeat(12)}? 1h`],
  [['1h', 'x', '--sum'], 'argument 2'],
  [['9223372036854775808s', '1s', '--sum'], 'the total'],
])('%j fails with %j', async (args, message) => {
  const { stdout, stderr, status } = await command(args);
  expect([stdout.trim(), status]).toEqual(['', 1]);
  expect(stderr).toContain(message);
});

test.each([
  'Task,Time\nPlan,1h\nBuild,2h\n',
  'Title\n\nTask;Time\nPlan;1,5\nBuild;2\n',
  '| Task | Time |\n|---|---|\n| Plan | 1h |\n',
  'Plan\t1h\nBuild\t2h\n',
  '2024-03-04,1h\n2024-03-05,2h\n',
])('the table %j gets one message with no --column', async (table) => {
  expect(await command(['--sum'], [table])).toEqual({
    stdout: '',
    stderr: expect.stringMatching(/^.*--column.*\n$/),
    status: 1,
  });
});

test.each(['1,5\n2,5\n', '1 hour, 5 secnds\n2 hours, 1 secnd\n', '1h, 5m\n2h, 3m\nx\n'])(
  '%j is not taken for a table',
  async (lines) => {
    expect((await command([], [lines])).stderr).toMatch(/^nanospan: line \d/);
  },
);

test('control characters are never echoed', async () => {
  const input = ['1h \u001b[2J\u009b\u202e\n'];
  const { stderr } = await command([], input);
  const { stdout } = await command(['--json'], input);
  expect((stderr + stdout).replaceAll('\n', '')).not.toMatch(/\p{C}/u);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    input: input[0].trim(),
    issues: [{ code: 'syntax', start: 3 }],
  });
});

describe('input as people save it', () => {
  const clean = '1h 30m\n\n5 µs\n';
  const utf16 = Buffer.from(`\ufeff${clean}`, 'utf16le');
  test.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(clean.replace(' ', '\u00a0'), 'latin1')],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['no final newline', clean.trimEnd()],
    ['no-break spaces', clean.replaceAll(' ', '\u00a0')],
    ['upper case', clean.toUpperCase()],
  ])('%s', async (_, bytes) => {
    for (const chunks of [[bytes], byteByByte(bytes)]) {
      expect(await command([], chunks)).toEqual({
        stdout: '1h30m\n\n5us\n',
        stderr: '',
        status: 0,
      });
    }
  });

  test.each([
    [Buffer.from([0x35, 0x20, 0xf7]), 'Windows-1252'],
    [Buffer.from('5s', 'utf16le'), 'UTF-16'],
  ])('another encoding is named', async (bytes, encoding) => {
    expect((await command([], [bytes])).stderr).toContain(encoding);
  });
});

test.each([
  [',', '1h,2h,\n'],
  ['||', '1h||2h'],
  ['.', '1h.2h'],
  ['\\', '1h\\2h'],
  ['\\n\\n', '1h\r\n\r\n2h'],
  ['/[;\\s]+/', '1h ; \n2h\n'],
  ['/AND|(?=2)/i', '1h and 2h'],
  ['/\\r\\n/', '1h\r\n2h'],
  ['\\0', '1h\x002h\0'],
  ['\\0', '1h\n\x002h\0\n'],
  ['\\01', '1h\x0012h'],
])('--split %j divides %j wherever the chunks end', async (separator, text) => {
  for (const chunks of [[text], byteByByte(text)]) {
    expect((await command(['--split', separator], chunks)).stdout).toBe('1h\n2h\n');
  }
});

test('a record over the limit is refused, and the next is read', async () => {
  const chunks = ['1h;;', ...Array(50).fill('0'.repeat(999)), 's;', `;2h;;${'0'.repeat(1500)}s`];
  const { stdout, stderr } = await command(['--split', ';;'], chunks);
  expect(stdout).toBe('1h\n\n2h\n\n');
  expect(stderr.match(/record \d: .* is over 1000 characters/g)).toHaveLength(2);
});

test('--sum skips blank lines, and gives zero for none', async () => {
  expect((await command(['--sum', '-'], ['1h\n\n2h\n'])).stdout).toBe('3h\n');
  const stderr = expect.stringContaining('no entries');
  expect(await command(['--sum'], ['\n'])).toEqual({ stdout: '0s\n', stderr, status: 0 });
});

test('no more input is read until the output has been taken', async () => {
  const events = [];
  async function* stdin() {
    for (const line of ['1h\n', '2h\n']) {
      events.push('read');
      yield Buffer.from(line);
    }
  }
  const write = (_, __, done) =>
    setTimeout(() => {
      events.push('written');
      done();
    }, 5);
  await command([], [], { stdin: stdin(), stdout: new Writable({ write }) });
  expect(events).toEqual(['read', 'written', 'read', 'written']);
});

test.each([
  ['EPIPE', 0, ''],
  ['ENOSPC', 1, 'nanospan: no space\n'],
])('a write that fails with %s exits with %d', async (code, status, stderr) => {
  const stdout = new Writable({
    write: (_, __, done) => done(Object.assign(new Error('no space'), { code })),
  });
  expect(await command(['1h'], [], { stdout })).toMatchObject({ status, stderr });
});

test('a closed standard error does not lose the result', async () => {
  const stderr = new Writable({
    write: (_, __, done) => done(Object.assign(new Error('closed'), { code: 'EPIPE' })),
  });
  const chunks = ['Task,Time\na,1h\nTotal,1h\nb,2h\n', 'Total,2h\n'];
  const result = await command(['--column', 'time', '--sum'], chunks, { stderr });
  expect(result).toMatchObject({ stdout: '3h\n', status: 0 });
});

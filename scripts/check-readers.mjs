// Compares the dialects with the real readers that are installed, on what we write for seeded values
// and on seeded text such as people type. A reader gives nanoseconds, or "refused", for each text.
import { spawnSync } from 'node:child_process';
import { chownSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Duration } from 'nanospan';
import * as dialects from 'nanospan/dialects';
import { typedText } from './compare/dialects.mjs';
import { isInstalled, run, scratchFolder, seeded } from './support.mjs';

const COUNT = 2000;
const random = seeded(1);
const lines = (text) => text.trim().split('\n');

/** Texts for values of every magnitude that the dialect can write. */
function samples({ format }) {
  const found = new Map();
  while (found.size < COUNT) {
    const digits = Array.from({ length: 1 + random(28) }, () => random(10)).join('');
    const step = [1n, 1000n, 10n ** 6n, 10n ** 9n, 60n * 10n ** 9n, 86_400n * 10n ** 9n][random(6)];
    const value = (BigInt(digits) / step) * step * (random(2) ? 1n : -1n);
    try {
      found.set(value, { value, text: format(Duration.from(value)) });
    } catch (error) {
      if (!['out-of-range', 'inexact'].includes(error.code)) throw error;
    }
  }
  return [...found.values()];
}

function runSource(program, args, name, source, texts) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, source);
  return lines(run(program, [...args, file], { input: texts.join('\n') }));
}

/** The program stops at the first text that it refuses, so it is started again after each. */
function systemd(texts) {
  const readings = [];
  while (readings.length < texts.length) {
    const args = ['timespan', '--', ...texts.slice(readings.length)];
    const { stdout, status } = spawnSync('systemd-analyze', args, { encoding: 'utf8' });
    for (const [, micros] of stdout.matchAll(/^ *(?:μs|us): (\d+)$/gm)) {
      readings.push(`${BigInt(micros) * 1000n}`);
    }
    if (status !== 0) readings.push('refused');
  }
  return readings;
}

const JAVA = `class Read { public static void main(String[] args) {
  new java.io.BufferedReader(new java.io.InputStreamReader(System.in)).lines().forEach(line -> {
    try {
      var d = java.time.Duration.parse(line);
      System.out.println(new java.math.BigInteger(d.getSeconds() + "000000000").add(java.math.BigInteger.valueOf(d.getNano())));
    } catch (RuntimeException e) { System.out.println("refused"); }
  });
} }`;

const GO = `package main
import ("bufio"; "fmt"; "os"; "time")
func main() { for s := bufio.NewScanner(os.Stdin); s.Scan(); {
  if d, e := time.ParseDuration(s.Text()); e != nil { fmt.Println("refused") } else { fmt.Println(int64(d)) }
} }`;

const DOTNET = `using System;
class Read { static void Main() { for (string line; (line = Console.ReadLine()) != null;) {
  try {
    var span = line.Contains("P") ? System.Xml.XmlConvert.ToTimeSpan(line) : TimeSpan.Parse(line, System.Globalization.CultureInfo.InvariantCulture);
    Console.WriteLine(span.Ticks * 100m);
  } catch (Exception) { Console.WriteLine("refused"); }
} } }`;

function dotnet(texts) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'Read.cs'), DOTNET);
  run('mcs', ['Read.cs'], { cwd: folder });
  return lines(run('mono', ['Read.exe'], { cwd: folder, input: texts.join('\n') }));
}

/** A reader in Python, if the module is installed. `nanoseconds` is an expression in `text`. */
function inPython(module, nanoseconds) {
  const program = process.env.PYTHON ?? 'python3';
  const source = `import sys, datetime, ${module}
for text in sys.stdin.read().split('\\n'):
    try: print(${nanoseconds})
    except Exception: print('refused')`;
  if (spawnSync(program, ['-c', `import ${module}`]).status !== 0) return false;
  return (texts) => runSource(program, [], 'read.py', source, texts);
}

/** Months count as 30 days, whatever years they make up. */
const POSTGRES = `create or replace function nanoseconds(t text) returns text as $$
declare i interval;
begin
  i := t::interval;
  return ((extract(epoch from i) - extract(year from i) * 5.25 * 86400) * 1e9)::numeric(40);
exception when others then return 'refused';
end $$ language plpgsql;`;

/** Starts a server that listens only on a socket in its own folder, and reads under every style. */
function postgres(texts) {
  const folder = scratchFolder();
  const data = join(folder, 'data');
  // The server refuses to run as root.
  const owner = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  if (owner.uid) chownSync(folder, owner.uid, owner.gid);
  const options = { ...owner, cwd: folder };
  run('initdb', ['-D', data, '-U', 'check', '-A', 'trust'], options);
  run(
    'pg_ctl',
    ['-D', data, '-l', 'log', '-o', `-k ${folder} -c listen_addresses=`, '-w', 'start'],
    options,
  );
  try {
    const query = `${POSTGRES} select nanoseconds(t) from unnest(array['${texts.join("','")}']) t;`;
    const readings = ['postgres', 'postgres_verbose', 'sql_standard', 'iso_8601'].map((style) =>
      lines(
        run('psql', ['-XqAt', '-h', folder, '-U', 'check', 'postgres'], {
          input: `set intervalstyle = ${style}; ${query}`,
        }),
      ),
    );
    return texts.map((_, i) => [...new Set(readings.map((reading) => reading[i]))].join(' or '));
  } finally {
    run('pg_ctl', ['-D', data, '-m', 'immediate', 'stop'], options);
  }
}

const READERS = {
  systemd: isInstalled('systemd-analyze') && systemd,
  java: isInstalled('java') && ((texts) => runSource('java', [], 'Read.java', JAVA, texts)),
  postgres: ['initdb', 'pg_ctl', 'psql'].every((program) => isInstalled(program)) && postgres,
  go: isInstalled('go', 'version') && ((texts) => runSource('go', ['run'], 'read.go', GO, texts)),
  dotnet: isInstalled('mcs') && isInstalled('mono') && dotnet,
  pandas: inPython('pandas', 'pandas.Timedelta(text).value'),
  python: inPython(
    'django.utils.dateparse',
    'django.utils.dateparse.parse_duration(text) // datetime.timedelta(microseconds=1) * 1000',
  ),
};

/** Text in which a system drops a fraction that the dialect keeps. */
const LOSES_FRACTION = {
  // Each term's fraction of a nanosecond, where the dialect rounds the total.
  go: /\.\d+ns/,
  // The time in a fraction of a day, a week or a month, after a clock.
  postgres: /:.*\.\d+ ?(?:[dw]|mon)/,
  // Each term's fraction of a microsecond, though several may make a whole one.
  systemd: /\.\d+ ?us/,
};

/** Typed texts that the dialect reads, with their values. */
function typedSamples(name, { parse }) {
  const options = name === 'postgres' ? { unitLengths: { year: '360d', month: '30d' } } : {};
  const found = new Map();
  for (let i = 0; i < 2 * COUNT; i++) {
    const text = typedText(name, random);
    if (LOSES_FRACTION[name]?.test(text)) continue;
    try {
      const { nanoseconds } = parse(text, options);
      found.set(text, { value: nanoseconds, text });
    } catch (error) {
      if (error.name !== 'DurationError') throw error;
    }
  }
  return [...found.values()];
}

function compare(label, rows, agrees) {
  const wrong = rows.filter((row) => !agrees(row));
  console.log(
    `${label}: ${rows.length - wrong.length} of ${rows.length} agree`,
    ...wrong.slice(0, 5),
  );
  if (wrong.length) process.exitCode = 1;
}

for (const [name, dialect] of Object.entries(dialects)) {
  if (!READERS[name]) {
    console.log(
      `${name}: skipped, ${name in READERS ? 'not installed' : 'this script has no reader for it'}`,
    );
    continue;
  }
  const samplesToRead = [...samples(dialect), ...typedSamples(name, dialect)];
  const readings = READERS[name](samplesToRead.map(({ text }) => text));
  const rows = samplesToRead.map((row, i) => ({ ...row, read: readings[i] }));
  compare(`${name}, written`, rows.slice(0, COUNT), ({ read, value }) => read === `${value}`);
  // A dialect may read more than its system does, but never to another value.
  const typed = rows.slice(COUNT).filter(({ read }) => read !== 'refused');
  compare(`${name}, typed`, typed, ({ read, value }) => read.split(' or ').includes(`${value}`));
}

// Gives our output for seeded values to the real readers that are installed, and compares what they read.
import { chownSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Duration } from 'nanospan';
import * as dialects from 'nanospan/dialects';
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

function systemd(texts) {
  const output = run('systemd-analyze', ['timespan', '--', ...texts]);
  return [...output.matchAll(/^ *(?:μs|us): (\d+)$/gm)].map(
    ([, micros]) => `${BigInt(micros) * 1000n}`,
  );
}

const JAVA = `class Read { public static void main(String[] args) {
  new java.io.BufferedReader(new java.io.InputStreamReader(System.in)).lines().map(java.time.Duration::parse)
    .forEach(d -> System.out.println(new java.math.BigInteger(d.getSeconds() + "000000000").add(java.math.BigInteger.valueOf(d.getNano()))));
} }`;

const GO = `package main
import ("bufio"; "fmt"; "os"; "time")
func main() { for s := bufio.NewScanner(os.Stdin); s.Scan(); { d, e := time.ParseDuration(s.Text()); if e != nil { panic(e) }; fmt.Println(int64(d)) } }`;

const PANDAS =
  'import sys, pandas\nfor line in sys.stdin: print(pandas.Timedelta(line.strip()).value)';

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
    const query = `select (extract(epoch from t::interval) * 1e9)::numeric(40) from unnest(array['${texts.join("','")}']) t;`;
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

function hasPandas() {
  try {
    return run('python3', ['-c', 'import pandas']) === '';
  } catch {
    return false;
  }
}

const READERS = {
  systemd: isInstalled('systemd-analyze') && systemd,
  java: isInstalled('java') && ((texts) => runSource('java', [], 'Read.java', JAVA, texts)),
  postgres: ['initdb', 'pg_ctl', 'psql'].every((program) => isInstalled(program)) && postgres,
  go: isInstalled('go', 'version') && ((texts) => runSource('go', ['run'], 'read.go', GO, texts)),
  pandas: hasPandas() && ((texts) => runSource('python3', [], 'read.py', PANDAS, texts)),
};

for (const [name, dialect] of Object.entries(dialects)) {
  if (!READERS[name]) {
    console.log(
      `${name}: skipped, ${name in READERS ? 'not installed' : 'this script has no reader for it'}`,
    );
    continue;
  }
  const rows = samples(dialect);
  const read = READERS[name](rows.map(({ text }) => text));
  const wrong = rows
    .map((row, i) => ({ ...row, read: read[i] }))
    .filter((row) => row.read !== `${row.value}`);
  console.log(`${name}: ${COUNT - wrong.length} of ${COUNT} agree`, ...wrong.slice(0, 5));
  if (wrong.length) process.exitCode = 1;
}

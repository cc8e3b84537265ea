// Fuzzes each reader with Jazzer.js: npm run fuzz -- [seconds each] [target…]
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installJazzer } from './jazzer.mjs';
import { ROOT, scratchFolder } from './support.mjs';

const SEEDS = {
  units: [
    '1h30m',
    '2 weeks, 3 days and 4.5 min ago',
    'in twenty-five seconds',
    '-1,000.5 ms + 1_0us',
    '1H30M',
    'about 2 1/2 hours and 1⅔ min from now',
    'an hour and a half, three quarters of a second later',
    '~30-minutes',
    '0m2,125s',
    '2h15',
    'approx. 3 day(s):4h:5m',
    '-7.1e-05',
  ],
  plain: [
    '1h 30m',
    '-1.1 Hours',
    '250µs',
    '365d .5ns',
    '9007199254740993 nanos',
    '1:30:00',
    '1h30',
    '1,5h',
    '1 hr. & 30 min.',
    '1H 30M',
  ],
  clock: [
    '-40:00:30.5',
    '3 days, 4:05:06,001_002',
    '1:30',
    '4-06:00:00',
    '1:30 h',
    ':45',
    '1:02:03:04',
  ],
  iso: ['-P1Y2M3W4DT5H-6M7,5S', 'pt0.0000001s'],
  vocabularies: [
    '1.500,5 Stunden und 2 Min.',
    'يومان و٣ ساعات',
    'saa -1 na dakika 30',
    '2天1小时',
    '1 500 heures',
    'שעתיים ו-5 דקות',
    '2 часа',
    'vor 1½ Tagen und 2 Std. 15',
    'il y a 3 jours',
    'قبل يومين',
    '2 日 3 時間前',
    '2 gun once',
  ],
  dialects: [
    '-1h2.5m3µs',
    'PT-1H0.5S',
    '-1 day, 23:59:59.5',
    '-1 days +23:00:00',
    '1.02:03:04.5',
    '@ 1 mon -2 hours ago',
    '+1-2 -3 +4:00:00',
    '1y 2M 3',
    '1w2d',
    '1.500s',
  ],
  patterns: ['w[w] d hh:mm:ss.SSS_SSS'],
  ldml: [
    '2024-03-05',
    'Tue 5 March 2024 AD, 2:07 PM',
    '20240305140709123 +01:00',
    '2020-W53-7',
    '2024/65 14 Europe/Paris CET',
    'Q1 24 1 Tue',
    "5 o'clock Z|H 'o''clock' X",
  ],
  dates: [
    '2024-01-31T10:00:00.5+01:00[Europe/Paris]|1y - 2d 3h',
    '2000-13-01 10:00 UTC',
    'T10:00|25h',
    '+275760-09-13|1d',
    '2000-02[u-ca=gregory]',
  ],
};

const [seconds = '180', ...chosen] = process.argv.slice(2);
const jazzer = installJazzer();
const scratch = scratchFolder();

for (const name of chosen.length ? chosen : Object.keys(SEEDS)) {
  const folder = join(scratch, name);
  const corpus = join(folder, 'corpus');
  mkdirSync(corpus, { recursive: true });
  for (const [i, seed] of SEEDS[name].entries()) {
    for (let option = 0; option < 18; option++) {
      writeFileSync(join(corpus, `${i}-${option}`), String.fromCharCode(option) + seed);
    }
  }
  const args = [
    join(ROOT, 'scripts/fuzz-targets.cjs'),
    corpus,
    '-f',
    name,
    '-i',
    'dist/cjs',
    '--sync',
  ];
  const limits = [`-max_total_time=${seconds}`, '-max_len=200', '-print_final_stats=1'];
  const { status, stdout, stderr } = spawnSync(jazzer, [...args, '--', ...limits], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const log = stderr + stdout;
  const edges = [...log.matchAll(/cov: (\d+)/g)].at(-1)?.[1];
  console.log(
    `${name}: ${log.match(/executed_units: (\d+)/)?.[1]} runs, ${edges} edges, ${status === 0 ? 'no finding' : 'FAILED'}`,
  );
  if (status !== 0) {
    console.log(
      log
        .split('\n')
        .filter((line) => !line.startsWith('#'))
        .slice(-45)
        .join('\n'),
    );
    process.exitCode = 1;
  }
}

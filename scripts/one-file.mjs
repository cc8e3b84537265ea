// Checks dist/ms.min.js: its size, that it stands alone, and that it is nanospan/ms.
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { scratchFolder, seeded } from './support.mjs';

const LIMIT = 11_400;
const CALLS = 500;

const AMOUNTS = [0, 0.0015, 999.5, -62_500, 3_599_999, 95_500_123, -4e10, 1e300, NaN, '5'];
const TEXTS = [
  '1h 30m',
  '-1.5 days',
  '90',
  '1:30',
  '1:05.5',
  '1h30',
  '1,5h',
  '2 µs',
  '1y',
  '6M',
  7,
];
const OPTIONS = {
  clock: ['h:m', 'm:s', 'hours'],
  defaultUnit: ['m', 'ms'],
  largestUnit: ['week', 'h'],
  locale: ['de', 'ar-EG', 'ja'],
  maxUnits: [1, 3, 0],
  numeric: ['auto'],
  roundingMode: ['ceil', 'halfEven', 'up'],
  separator: [' + '],
  shape: ['h:mm', 'm:ss.SS'],
  sign: ['always'],
  smallestUnit: ['m', 's'],
  style: ['narrow', 'long'],
  unitLengths: ['julian', 'work'],
  zeros: ['trailing', 'all'],
};

/** For each function but `liveText`, the choices for each argument before its options. */
const ARGUMENTS = {
  clockMs: [AMOUNTS],
  formatMs: [AMOUNTS],
  humanMs: [AMOUNTS],
  parseMs: [TEXTS],
  patternMs: [AMOUNTS, ['h[h] m[m]', 'd hh:mm:ss.SSS', 'HH:mm']],
  relativeMs: [AMOUNTS],
  tryParseMs: [TEXTS],
};

function outcome(call, args) {
  try {
    return { value: call(...args) };
  } catch ({ name, code, message, issues }) {
    return { name, code, message, issues };
  }
}

function checkAnswers(oneFile, entry) {
  deepStrictEqual(Object.keys(oneFile), Object.keys(entry));
  deepStrictEqual(Object.keys(entry), [...Object.keys(ARGUMENTS), 'liveText'].sort());
  const random = seeded(20261225);
  const pick = (list) => list[random(list.length)];
  for (const [name, choices] of Object.entries(ARGUMENTS)) {
    let answered = 0;
    for (let i = 0; i < CALLS; i++) {
      const some = Object.entries(OPTIONS).filter(() => random(4) === 0);
      const options = Object.fromEntries(some.map(([key, values]) => [key, pick(values)]));
      const args = [...choices.map(pick), options];
      const expected = outcome(entry[name], args);
      deepStrictEqual([name, args, outcome(oneFile[name], args)], [name, args, expected]);
      if (expected.value !== undefined) answered++;
    }
    ok(answered > CALLS / 10, `${name} answered only ${answered} calls, so little was compared`);
  }
}

async function checkLiveText({ liveText }) {
  const end = Date.now() + 50;
  const ended = new AbortController();
  const shown = [];
  await new Promise((resolve) => {
    const show = (text) => shown.push(text) === 2 && resolve(ended.abort());
    liveText((now) => (shown.length && now >= end ? 'ended' : 'running'), show, ended.signal);
  });
  deepStrictEqual(shown, ['running', 'ended']);
}

/** `folder` holds the installed package. */
export async function checkOneFile(folder) {
  const { exports, jsdelivr, unpkg } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  strictEqual(jsdelivr, unpkg);
  const alone = join(scratchFolder(), 'ms.min.mjs');
  copyFileSync(join(folder, unpkg), alone);

  const size = gzipSync(readFileSync(alone), { level: 9 }).length;
  ok(size <= LIMIT, `${unpkg} is ${size} bytes gzipped, over its limit of ${LIMIT}`);

  const { metafile } = await build({
    entryPoints: [alone],
    bundle: true,
    external: ['*'],
    format: 'esm',
    metafile: true,
    write: false,
  });
  deepStrictEqual(
    Object.values(metafile.inputs).flatMap(({ imports }) => imports),
    [],
  );

  const oneFile = await import(pathToFileURL(alone));
  checkAnswers(oneFile, await import(pathToFileURL(join(folder, exports['./ms'].import))));
  await checkLiveText(oneFile);
  console.log(
    `${unpkg}: ${size} bytes, limit ${LIMIT}; imports nothing, and answers as nanospan/ms does`,
  );
}

// Totals made-up tables with the current command and with each release that read tables:
// node scripts/compare-tables.mjs [seed] [count]. SHOW=text prints the tables of each line with that text.
// It fails if a right total has become wrong, if one is refused for no listed reason, if 1% of the
// uncontrived tables with no total are refused, if skipping by hand gives a wrong total, or if
// following an offer gives too much.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { sheet } from './sheets.mjs';
import { bundle, checkOut, RELEASES, ROOT, scratchFolder, seeded } from './support.mjs';

const [seed = '1', count = '3000'] = process.argv.slice(2);

/** 0.1.0 read no tables. */
const WITH_TABLES = RELEASES.slice(1);

/** Why a table that the last release totalled rightly may now be refused. */
const NEW_REFUSALS = [
  {
    why: 'a last row with no word and no date, which matches the rows above it',
    covers: ({ layout }, stderr) =>
      /second shift|each left out/.test(layout) &&
      /may be an entry, or a sum of the rows above/.test(stderr),
  },
];

/** The command's `run`, bundled from a folder's source, since a process for each table is slow. */
async function commandIn(folder) {
  const file = join(scratchFolder(), 'run.mjs');
  writeFileSync(
    file,
    await bundle("export * from './src/cli/run.ts'", folder, { platform: 'node' }),
  );
  return (await import(pathToFileURL(file))).run;
}

async function total(command, { args, text, minutes }, ...more) {
  const written = { stdout: '', stderr: '' };
  const [stdout, stderr] = Object.keys(written).map(
    (name) =>
      new Writable({
        write(chunk, _, done) {
          written[name] += chunk;
          done();
        },
      }),
  );
  const stdin = Readable.from([Buffer.from(text)]);
  const status = await command([...args, ...more], { stdin, stdout, stderr, exists: () => false });
  if (status) return { outcome: 'refused', ...written };
  return { outcome: written.stdout === `${minutes}\n` ? 'right' : 'wrong', ...written };
}

const tally = new Map();

function record(line, { args, text, minutes }, { stdout, stderr }) {
  tally.set(line, (tally.get(line) ?? 0) + 1);
  if (line.includes('FAULT') || (process.env.SHOW && line.includes(process.env.SHOW))) {
    console.log(`${line}\n${args.join(' ')} should give ${minutes}\n${text}${stderr}${stdout}`);
  }
}

/** Where an older release was right and the last was not, the loss is counted, and is no new fault. */
function verdict(table, before, last, now) {
  if (before.outcome !== 'right' || now.outcome === 'right') return '';
  if (last.outcome === now.outcome) return `, as in ${WITH_TABLES.at(-1).version}`;
  if (now.outcome === 'wrong') return ': FAULT';
  if (last.outcome === 'wrong') return `, where ${WITH_TABLES.at(-1).version} was wrong`;
  return `: ${NEW_REFUSALS.find(({ covers }) => covers(table, now.stderr))?.why ?? 'FAULT'}`;
}

async function followOffer(table, { stderr }) {
  const [, rows] =
    /--skip-rows ([\d,-]*\d)/.exec(stderr.split('\n').find((line) => /row \d+:/.test(line))) ?? [];
  if (!rows) return record('The offer: FAULT, there is none', table, { stdout: '', stderr });
  const followed = await total(current, table, '--skip-rows', rows);
  const outcome =
    Number(followed.stdout) > table.minutes ? 'FAULT, counts twice' : followed.outcome;
  record(`The offer, followed once on a table with a total: ${outcome}`, table, followed);
}

const current = await commandIn(ROOT);
const released = await Promise.all(WITH_TABLES.map(({ commit }) => commandIn(checkOut(commit))));
const random = seeded(Number(seed));
const plain = { tables: 0, refused: 0 };
for (let round = 0; round < Number(count); round++) {
  const table = sheet(random);
  const now = await total(current, table);
  const befores = await Promise.all(released.map((command) => total(command, table)));
  befores.forEach((before, index) => {
    const change = `${before.outcome} → ${now.outcome}${verdict(table, before, befores.at(-1), now)}`;
    record(`Since ${WITH_TABLES[index].version}: ${change}`, table, now);
  });
  if (table.noEntries.length) {
    const byHand = await total(current, table, '--all-rows', '--skip-rows', table.noEntries.join());
    record(`By hand: ${byHand.outcome === 'right' ? 'right' : 'FAULT'}`, table, byHand);
    if (now.outcome === 'refused') await followOffer(table, now);
  } else {
    if (!table.isContrived) plain.tables++;
    if (!table.isContrived && now.outcome === 'refused') plain.refused++;
    record(`With no total${table.isContrived ? ', contrived' : ''}: ${now.outcome}`, table, now);
  }
}

console.log(`\n# ${count} tables\n`);
for (const line of [...tally.keys()].sort()) console.log(`${line} (${tally.get(line)})`);
console.log(
  `\n${plain.refused} of the ${plain.tables} uncontrived tables with no total are refused.`,
);
const hasFault = [...tally.keys()].some((line) => line.includes('FAULT'));
if (hasFault || plain.refused * 100 >= plain.tables) process.exitCode = 1;

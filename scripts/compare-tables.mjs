// Totals made-up tables with the current command and with the first release that read tables:
// node scripts/compare-tables.mjs [seed] [count]. Fails unless each difference is a correction.
// It takes the release's build from compare-release.mjs, so run that first.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sheet } from './sheets.mjs';
import { ROOT, seeded } from './support.mjs';

const [seed = '1', count = '60'] = process.argv.slice(2);

const RELEASE = { version: '0.2.0', folder: join(ROOT, 'node_modules/.cache/releases/d5f21db') };

const CORRECTIONS = [
  {
    since: '0.3.0',
    why: 'A table that was refused or wrongly totalled now has its right total',
    covers: ({ after }) => after.outcome === 'right',
  },
  {
    since: '0.3.0',
    why: 'A stale total was counted as an entry, and is now refused',
    covers: ({ isStale, before, after }) =>
      isStale && before.outcome === 'wrong' && after.outcome === 'refused',
  },
  {
    since: '0.3.0',
    why: 'Where a name stands once for each group, and every such row equals the rest of its group, those rows are taken for sums or refused',
    covers: ({ layout, after }) =>
      layout === 'a name once a group' && /sum of (?:the )?rows below it/.test(after.stderr),
  },
];

function total(folder, { args, text, minutes }) {
  const command = join(folder, 'dist/esm/cli/index.js');
  const options = { input: text, encoding: 'utf8' };
  const { stdout, stderr, status } = spawnSync(process.execPath, [command, ...args], options);
  if (status) return { outcome: 'refused', stderr };
  return { outcome: stdout === `${minutes}\n` ? 'right' : 'wrong', stderr };
}

if (!existsSync(RELEASE.folder)) throw new Error('Run scripts/compare-release.mjs first');

const random = seeded(Number(seed));
const reasons = new Map();
let unexplained = 0;
for (let round = 0; round < Number(count); round++) {
  const table = sheet(random);
  const [before, after] = [RELEASE.folder, ROOT].map((folder) => total(folder, table));
  if (before.outcome === after.outcome && after.outcome !== 'wrong') continue;
  const why = CORRECTIONS.find(({ covers }) => covers({ ...table, before, after }))?.why;
  if (why) {
    reasons.set(why, (reasons.get(why) ?? 0) + 1);
  } else {
    unexplained++;
    console.log(`${table.args.join(' ')}: ${before.outcome} → ${after.outcome}\n${table.text}`);
  }
}
console.log(`\n# Tables, against ${RELEASE.version}\n`);
for (const [why, times] of reasons) console.log(`${why} (${times})`);
console.log(`\n${count} tables, ${unexplained} unexplained differences.`);
if (unexplained) process.exitCode = 1;

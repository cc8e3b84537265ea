// Compares the zone functions with zdump, for every zone from 2000 to 2024.
import { readFileSync } from 'node:fs';
import {
  abbreviationAt,
  offsetAt,
  standardOffsetAt,
  transitions,
  zoneNames,
} from 'nanospan/calendar';
import { run } from './support.mjs';

const FROM = Date.UTC(2000, 0);
const TO = Date.UTC(2025, 0);
const MONTHS = Array.from({ length: 25 * 12 }, (_, month) => Date.UTC(2000, month, 15));

/** zdump's periods for a zone. A row is the local start, the offset, a name and a flag for DST. */
function periodsOf(zone) {
  const rows = run('zdump', ['-i', '-c', '1990,2035', zone]).trim().split('\n').slice(1);
  return rows.map((row) => {
    const [date, time, written, name, isDst] = row.split('\t');
    const [hours, minutes = 0, seconds = 0] = written.match(/\d\d/g).map(Number);
    const offset = (written[0] === '-' ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) + 0;
    const start =
      date === '-'
        ? -Infinity
        : Date.parse(`${date}T${time.length > 2 ? time : `${time}:00`}Z`) - offset * 1000;
    return { start, offset, name: name || written, isDst: isDst === '1' };
  });
}

/**
 * zdump has only a flag for DST, so the standard offset is that of the nearest period without it,
 * on a side that is one or two hours lower at most. Where the flag marks a lower offset, as in
 * Ireland's winter, the lower is taken as standard for both.
 */
function standardOf(periods, i) {
  const { offset, isDst } = periods[i];
  const lower = (period) => period && period.offset < offset && offset - period.offset <= 7200;
  const neighbours = [periods[i - 1], periods[i + 1]];
  if (!isDst) {
    return neighbours.every((period) => period?.isDst && lower(period))
      ? neighbours[0].offset
      : offset;
  }
  const standard = neighbours.filter((period) => lower(period) && !period.isDst);
  if (standard.length) return Math.max(...standard.map((period) => period.offset));
  return neighbours.every((period) => !period || (!period.isDst && period.offset > offset))
    ? offset
    : offset - 3600;
}

const tallies = {};
function count(what, zone, agrees) {
  const tally = (tallies[what] ??= { all: 0, agreed: 0, zones: new Set() });
  tally.all++;
  if (agrees) tally.agreed++;
  else tally.zones.add(zone);
}

for (const zone of zoneNames()) {
  const periods = periodsOf(zone);
  const theirs = periods.filter(
    ({ start, offset }, i) => start >= FROM && start < TO && offset !== periods[i - 1].offset,
  );
  const ours = transitions(zone, FROM, TO).map(({ at, offset }) => [at, offset.toSeconds()]);
  count(
    'zones with the same transitions',
    zone,
    `${ours}` === `${theirs.map(({ start, offset }) => [start, offset])}`,
  );
  for (const time of MONTHS) {
    const i = periods.findLastIndex(({ start }) => start <= time);
    count('offsets', zone, offsetAt(zone, time).toSeconds() === periods[i].offset);
    count(
      'standard offsets',
      zone,
      standardOffsetAt(zone, time).toSeconds() === standardOf(periods, i),
    );
    count('abbreviations', zone, abbreviationAt(zone, time) === periods[i].name);
  }
}

const system = readFileSync('/usr/share/zoneinfo/tzdata.zi', 'utf8').match(/version (\S+)/)[1];
console.log(`Node ${process.version} has tz ${process.versions.tz}, and zdump has ${system}.`);
for (const [what, { all, agreed, zones }] of Object.entries(tallies)) {
  console.log(`${what}: ${agreed} of ${all} (${((100 * agreed) / all).toFixed(2)}%)`);
  if (zones.size) console.log(`  differ: ${[...zones].join(' ')}`);
}

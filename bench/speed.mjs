import { deepStrictEqual } from 'node:assert';
import { batchOf, median, ratioOf, takeTurns } from './timing.mjs';
import { WORKLOADS } from './workloads.mjs';

export async function reportSpeed(filter) {
  console.log(
    '| Workload | Nanoseconds a call | Their time over ours | Floor |\n|---|---|---|---|',
  );
  for (const { name, floor, inputs, contenders, meaning = (result) => result } of WORKLOADS) {
    if (!filter.test(name)) continue;
    const names = Object.keys(contenders);
    const batches = names.map((who) => batchOf(`${name} ${who}`, inputs, contenders[who]));
    const [expected, ...others] = batches.map((batch) => batch().map((result) => meaning(result)));
    others.forEach((results, i) =>
      deepStrictEqual(results, expected, `${names[i + 1]} disagrees in ${name}`),
    );
    const times = await takeTurns(batches, 41);
    const [ours, ...theirs] = times;
    const ratio = Math.min(...theirs.map((peer) => ratioOf(peer, ours)));
    const each = names.map((who, i) => `${who} ${median(times[i]).toFixed(0)}`).join(', ');
    console.log(
      `| ${name} | ${each} | ${ratio.toFixed(2)} | ${floor}${ratio < floor ? ', missed' : ''} |`,
    );
  }
}

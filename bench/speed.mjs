import { ok } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { batchOf, median, ratioOf, takeTurns } from './timing.mjs';
import { WORKLOADS } from './workloads.mjs';

export async function reportSpeed(filter) {
  console.log(
    '| Workload | Nanoseconds a call | Their time over ours | Floor |\n|---|---|---|---|',
  );
  for (const { name, floor, inputs, contenders, ...check } of WORKLOADS) {
    const { meaning = (result) => result, agree = isDeepStrictEqual } = check;
    if (!filter.test(name)) continue;
    const names = Object.keys(contenders);
    const batches = names.map((who) => batchOf(`${name} ${who}`, inputs, contenders[who]));
    const [expected, ...others] = batches.map((batch) => batch().map((result) => meaning(result)));
    others.forEach((results, i) =>
      ok(
        results.every((result, at) => agree(expected[at], result)),
        `${names[i + 1]} disagrees in ${name}`,
      ),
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

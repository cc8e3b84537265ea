import { deepStrictEqual } from 'node:assert';
import { do_not_optimize as keep, measure } from 'mitata';
import { WORKLOADS } from './workloads.mjs';

const ROUNDS = 41;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each contender gets a loop of its own, so that the engine optimizes none for another's sake. */
function batchOf(label, inputs, [run, prepare = (input) => input]) {
  const source = `return () => { for (let i = 0; i < values.length; i++) results[i] = run(values[i]); return results; } // ${label}`;
  const values = inputs.map((input) => prepare(input));
  return new Function('run', 'values', 'results', source)(run, values, new Array(values.length));
}

export async function reportSpeed(filter) {
  console.log(
    '| Workload | Nanoseconds a call | Their time over ours | Target |\n|---|---|---|---|',
  );
  for (const { name, target, inputs, contenders, meaning = (result) => result } of WORKLOADS) {
    if (!filter.test(name)) continue;
    const entries = Object.entries(contenders).map(([who, contender]) => ({
      who,
      batch: batchOf(`${name} ${who}`, inputs, contender),
      times: [],
    }));
    const expected = entries[0].batch().map((result) => meaning(result));
    for (const { who, batch } of entries) {
      deepStrictEqual(
        batch().map((result) => meaning(result)),
        expected,
        `${who} disagrees in ${name}`,
      );
    }
    // Taking turns spreads any noise from the machine over all contenders.
    // A forced collection would shrink the heap before each turn; ordinary ones are in the times.
    for (let round = 0; round < ROUNDS; round++) {
      for (const { batch, times } of entries) {
        const { avg } = await measure(() => keep(batch()), {
          gc: false,
          min_cpu_time: 3e7,
          min_samples: 2,
        });
        times.push(avg / inputs.length);
      }
    }
    const [ours, ...theirs] = entries.map(({ times }) => times);
    const ratio = Math.min(
      ...theirs.map((times) => median(times.map((time, round) => time / ours[round]))),
    );
    const each = entries.map(({ who, times }) => `${who} ${median(times).toFixed(0)}`).join(', ');
    console.log(
      `| ${name} | ${each} | ${ratio.toFixed(2)} | ${target}${ratio < target ? ', missed' : ''} |`,
    );
  }
}

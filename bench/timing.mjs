import { do_not_optimize as keep, measure } from 'mitata';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each contender gets a loop of its own, so that the engine optimizes none for another's sake. */
export function batchOf(label, inputs, [run, prepare = (input) => input]) {
  const source = `return () => { for (let i = 0; i < values.length; i++) results[i] = run(values[i]); return results; } // ${label}`;
  const values = inputs.map((input) => prepare(input));
  const batch = new Function('run', 'values', 'results', source)(
    run,
    values,
    new Array(values.length),
  );
  return Object.assign(batch, { size: values.length });
}

/**
 * Each batch's nanoseconds a call, in each round. Taking turns spreads any noise from the machine
 * over all of them. A forced collection would shrink the heap before each turn; ordinary ones are in the times.
 */
export async function takeTurns(batches, rounds) {
  const times = batches.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, batch] of batches.entries()) {
      const { avg } = await measure(() => keep(batch()), {
        gc: false,
        min_cpu_time: 1e7,
        warmup_samples: 0,
        min_samples: 2,
      });
      times[i].push(avg / batch.size);
    }
  }
  return times;
}

/** The median over the rounds of one batch's time over another's. */
export const ratioOf = (times, base) => median(times.map((time, round) => time / base[round]));

import { seeded } from '../scripts/support.mjs';

export const random = seeded(1);

export const pick = (...choices) => choices[random(choices.length)];

export function distinct(make, count = 4096) {
  const values = new Set();
  while (values.size < count) values.add(make());
  // Through JSON, so that strings are flat, as they are when read from a file.
  return JSON.parse(JSON.stringify([...values]));
}

/** Whole milliseconds, from a second to a week. */
export const milliseconds = distinct(() => 1000 + random(pick(6e4, 36e5, 864e5, 6e8)));

export const oneTerm = distinct(() =>
  pick(
    `${1 + random(5000)}ms`,
    `${1 + random(900)} ${pick('seconds', 'minutes', 'hours')}`,
    `${random(99)}.${pick(5, 25, 75)}${pick('s', 'm', 'h', 'd')}`,
  ),
);

export const compound = distinct(() => `${1 + random(23)}h ${random(60)}m ${random(60)}s`);

const twoDigits = () => `${random(60)}`.padStart(2, '0');

/** What people type in a field, in the forms that parse-duration reads alike. */
export const typed = distinct(() =>
  pick(
    `${1 + random(99)}h${twoDigits()}`,
    `${1 + random(99)} hours ${twoDigits()}`,
    `${1 + random(23)} hours and ${random(60)} minutes`,
    `${1 + random(23)} hr. & ${random(60)} min.`,
    `${1 + random(900)} min.`,
    `${1 + random(23)}H ${random(60)}M`,
    `${1 + random(23)}:${twoDigits()}:${twoDigits()}`,
  ),
);

export const iso = distinct(
  () =>
    `P${pick('', `${1 + random(30)}D`)}T${random(24)}H${random(60)}M${1 + random(59)}${pick('', '.5')}S`,
);

/** Retention periods and expiries, which are past the 104 days that a double holds in nanoseconds. */
export const longTerm = distinct(
  () => `${105 + random(896)}${pick('d', ' days', '.5d', '.5 days', ' d')}`,
);

/** What ms is given in settings. */
export const bareOrYears = distinct(() =>
  pick(
    `${random(1e6)}`,
    `${1 + random(10)}${pick('', `.${random(100)}`)}${pick('y', ' years', ' yr')}`,
  ),
);

/** Differences of `performance.now()`, under a minute. */
export const timings = distinct(() => (1 + random(1e9)) / pick(1e8, 1e7, 1e6, 17e3) + 1 / 3);

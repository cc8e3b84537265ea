// Text options that the random wording in duration.mjs seldom brings together.
const DAY = 86_400_000;
const COMMON_DAYS = { month: 30, year: 365 };

export function* cases(random) {
  const pick = (items) => items[random(items.length)];
  for (let i = 0; i < 2000; i++) {
    const ms = pick([1, -1]) * random(pick([40, 400]) * 24) * 3_600_000;
    const fallback = {
      smallestUnit: pick(['month', 'year']),
      fallbackUnit: pick(['month', 'week', 'day']),
      roundingMode: pick([undefined, 'ceil', 'floor', 'halfExpand', 'halfEven']),
      unitLengths: 'common',
    };
    yield {
      name: 'toString with a fallback',
      args: [ms, fallback],
      call: (lib) => lib.Duration.from(ms).toString(fallback),
      since: '0.3.0',
    };
    const [days, locale] = [random(pick([2000, 2e6])), pick(['en', 'de', 'es', 'pl', 'hi'])];
    const useGrouping = pick([true, 'auto', 'always', 'min2']);
    yield {
      name: 'toLocaleString with groups',
      args: [days, locale, useGrouping],
      call: (lib) => lib.Duration.days(days).toLocaleString(locale, { useGrouping }),
    };
  }
}

export const CORRECTIONS = [
  {
    since: '0.4.0',
    why: 'fallbackUnit is not used for a value of one smallest unit or more',
    covers: ({ name, args: [ms, options], before }) =>
      name === 'toString with a fallback' &&
      Math.abs(ms) >= COMMON_DAYS[options.smallestUnit] * DAY &&
      before.endsWith({ month: 'mo', week: 'w' }[options.fallbackUnit]),
  },
];

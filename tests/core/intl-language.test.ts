import { formatDate } from '../../src/calendar/index.js';
import { createFormatter, Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { humanMs, relativeMs } from '../../src/ms/index.js';
import { examples } from '../helpers.js';

examples([
  [
    () =>
      Duration.from('54d').toString({ style: 'narrow', units: ['mo', 'd'], unitLengths: 'common' }),
    '1mo 24d',
  ],
  [() => Duration.from('2h').toLocaleString(['tg', 'ru']), '2 часа'],
  [() => Duration.hours(2).toLocaleString(['tg', 'ckb']), '2 h'],
  [() => Duration.hours(2).toLocaleString(['tg', 'en']), '2 hours'],
  [() => Duration.hours(2).toLocaleString(['tg', 'ru'], { labels: { minute: 'дақ' } }), '2 h'],
  [() => Duration.from('2 часа', { vocabulary: vocabulary(['tg', 'ru']) }), '2h'],
]);

test.each(['en', 'en-US', 'en-GB', 'en-AU'])('narrow months read back in %s', (locale) => {
  const options = { unitLengths: 'common', vocabulary: vocabulary(locale) };
  const text = Duration.days(90).toString({ ...options, locale, style: 'narrow', units: ['mo'] });
  expect([text, Duration.from(text, options).toDays()]).toEqual(['3mo', 90]);
});

test("toLocaleString defaults to the host's locale", () => {
  const hours = new Intl.NumberFormat(undefined, {
    style: 'unit',
    unit: 'hour',
    unitDisplay: 'long',
  });
  expect(Duration.hours(5).toLocaleString()).toBe(hours.format(5));
});

describe("where Intl does not know a tag, the text is English and never the host's language", () => {
  const locale = 'zz';
  examples([
    [() => Duration.hours(1500).toString({ locale, units: ['h'] }), '1,500 hours'],
    [() => Duration.hours(-2).toRelative({ locale }), '2 hours ago'],
    [() => createFormatter({ locale }).formatRange('1h', '2h'), '1–2 hours'],
    [() => humanMs(1500, { locale }), '1.5 seconds'],
    [() => relativeMs(-7_200_000, { locale }), '2 hours ago'],
    [() => Duration.from('1,500 s', { vocabulary: vocabulary(locale) }), '25m'],
    [() => formatDate('2024-03-05', 'EEEE MMMM', { locale }), 'Tuesday March'],
    // Intl has Sorani's units, but not its lists.
    [() => Duration.from('1h1m').toLocaleString('ckb'), expect.not.stringContaining('und')],
  ]);
});

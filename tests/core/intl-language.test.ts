import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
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

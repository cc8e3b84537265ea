import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { errorOf, examples, outcome } from '../helpers.js';

examples([
  [() => Duration.from('0m2,125s'), '2s125ms'],
  [() => Duration.from('0m2.125s', { vocabulary: vocabulary('de') }), '2s125ms'],
  [() => Duration.from('1 hour, 1,800 seconds'), '1h30m'],
  [() => Duration.from('40 minutes - 1 hour'), 'throws ambiguous'],
  [() => Duration.from('1 hour - 40 minutes'), '20m'],
  [() => Duration.from('1h + 30m - 2h'), '-30m'],
  [() => Duration.from('1.5µsecs'), '1us500ns'],
  [() => Duration.safeParse('P20M').issues[0].message.includes('PT20M'), true],
  [() => Duration.safeParse('5 parsecs').issues[0].message.includes('month'), false],
]);

test.each([
  ['12m34,567s', {}, '12m34s567ms'],
  ['1h2m3,004s', {}, '1h2m3s4ms'],
  ['1d1,500h', {}, '1d1h30m'],
  ['1h1,500s', {}, '1h25m'],
  ['0m 2,125s', {}, '35m25s'],
  ['0m+2,125s', {}, '35m25s'],
  ['0m1,002,125s', {}, '11d14h22m5s'],
  ['0m2_125s', {}, '35m25s'],
  ['1d1,000m', { unitLengths: 'work' }, '8h1m'],
  ['0m2.125s', { vocabulary: vocabulary('fr') }, '2s125ms'],
  ['0m2,125s', { vocabulary: vocabulary('de') }, '2s125ms'],
  ['0m2 125s', { vocabulary: vocabulary('fr') }, '35m25s'],
  ['30 s - 2 min', {}, 'throws ambiguous'],
  ['1 day 12 hours - 1 week', {}, 'throws ambiguous'],
  ['3 weeks - 1 month', { unitLengths: 'common' }, 'throws ambiguous'],
  ['1d - 10h', { unitLengths: 'work' }, 'throws ambiguous'],
  ['1d - 10h', {}, '14h'],
  ['60m - 1h', {}, '0s'],
  ['+40m - 1h', {}, '-20m'],
])('%j with %j gives %s', (text, options, result) => {
  expect(outcome(() => Duration.from(text, options))).toBe(result);
});

describe('a remedy gives what was meant', () => {
  const messageOf = (text) => errorOf(() => Duration.from(text)).message;

  test.each([
    '5-10 min',
    '5 - 10 min',
    '5–10 min',
    '5 to 10 min',
    '1h or 2h',
    '40m - 1h',
    '1:00:00-2:00:00',
  ])('%j is told to give one value', (text) => expect(messageOf(text)).toContain('give one value'));

  test.each([
    ['P20M', 'PT20M'],
    ['P1H30M', 'PT1H30M'],
    ['-P1D2H', '-P1DT2H'],
    ['P30S', 'PT30S'],
    ['5 millisecs', 'millisecond'],
    ['1 mnth', 'month'],
  ])('%j is offered %s', (text, meant) => expect(messageOf(text)).toContain(`"${meant}"`));

  test.each(['2 jours', '5 mseconds', '1 ksec', '5 mil', '3 pears'])(
    '%j is not offered another unit',
    (text) => expect(messageOf(text)).not.toContain('did you mean'),
  );

  test('ISO text is offered only where it would be read', () => {
    expect(errorOf(() => Duration.from('P20M', { syntax: 'units' })).message).not.toContain(
      'PT20M',
    );
    expect(errorOf(() => Duration.from('1:30', { syntax: 'units' })).message).not.toContain(
      'pass clock',
    );
  });

  test.each([
    ['3 days 1/2', '3 1/2 days', '3d12h'],
    ['2h¾', '2 ¾h', '2h45m'],
    ['5 min., 1/4 ago', '5 1/4 min.', '5m15s'],
    ['1 hour half', '1 and half hour', '1h30m'],
    ['2 heures 1/2', '2 1/2 heures', '2h30m', 'fr'],
    ['3日1/2', '3 1/2日', '3d12h', 'ja'],
    ['9s58', '9.58s', '9s580ms'],
    ['1m9sec05', '9.05sec', '9s50ms'],
    ['9秒58', '9.58秒', '9s580ms', 'ja'],
    ['9s581', '9,581s', '9s581ms', 'de'],
  ])('the end of %j is offered as %j, which is %s', (text, offered, value, locale = undefined) => {
    const options = { vocabulary: locale && vocabulary(locale) };
    expect(Duration.safeParse(text, options).issues[0].message).toContain(`write "${offered}"`);
    expect(`${Duration.from(offered, options)}`).toBe(value);
  });

  test.each(['1/2', '3 days - 1/2', '1.5h 1/2', '1½ h 1/2', '2 foo 1/2'])(
    'the fraction of %j is offered no unit that might be wrong',
    (text) => expect(Duration.safeParse(text).issues.at(-1).message).toMatch(/; add one$/),
  );

  test.each([
    ['9s 58', '"58ms"'],
    ['9.5s58', '"58ms"'],
    ['9ms58', '"58us"'],
  ])('the digits of %j are no decimals, and are offered as %s', (text, offered) => {
    expect(messageOf(text)).toContain(offered);
  });

  test('a number grouped with spaces is told so', () => {
    expect(messageOf('1 000 s')).toContain('space');
  });

  test.each([
    () => Duration.from({ fortnights: 1 }),
    () => Duration.from({ M: 1 }),
    () => Duration.from('1', { defaultUnit: 'x' }),
    () => Duration.from('5 xyz', { vocabulary: vocabulary('en') }),
    () => Duration.ZERO.total('x'),
    () => Duration.ZERO.round('x'),
    () => Duration.ZERO.toString({ largestUnit: 'x' }),
    () => Duration.ZERO.toISO({ largestUnit: 'x' }),
    () => Duration.ZERO.toRelative({ largestUnit: 'x' }),
  ])('the units that %s offers have no month or year', (call) => {
    expect(errorOf(call).message).toContain('one of week, day');
  });

  test('months are listed where they have a length', () => {
    expect(errorOf(() => Duration.from('5 x', { unitLengths: 'common' })).message).toContain(
      'month',
    );
  });

  test('an argument is offered no option, since its call takes none', () => {
    expect(errorOf(() => Duration.ZERO.add('1:30')).message).toMatch(/; add "h" or "min"$/);
    expect(errorOf(() => Duration.ZERO.round('month')).message).toContain('"30d"');
  });

  test('sum names the index', () => {
    const error = errorOf(() => Duration.sum(['1h', '2h', '3 x']));
    expect([error.code, error.issues[0].start]).toEqual(['unknown-unit', 2]);
    expect(error.message).toContain('index 2');
  });
});

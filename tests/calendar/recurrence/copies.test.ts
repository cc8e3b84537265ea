import { Recurrence } from '../../../src/calendar/index.js';
import { errorOf } from '../../helpers.js';

const original = Recurrence.from({
  start: new Date('2024-01-31T08:00Z'),
  every: '1mo',
  timeZone: 'Europe/Paris',
});
const MARCH = '2024-03-31T09:00:00+02:00[Europe/Paris]';

/** As lodash's `cloneDeep` copies an instance. */
const withPrototype = (value) => Object.assign(Object.create(Object.getPrototypeOf(value)), value);

/** As libraries do that copy hidden properties too. */
function withHidden(value) {
  if (typeof value !== 'object') return value;
  const entries = Reflect.ownKeys(value).map((key) => [key, { value: withHidden(value[key]) }]);
  return Object.create(Object.getPrototypeOf(value), Object.fromEntries(entries));
}

test.each([
  ['structuredClone', (value) => structuredClone(value)],
  ['JSON', (value) => JSON.parse(JSON.stringify(value))],
  ['a copy with the prototype', withPrototype],
])('from reads %s of a recurrence', (_, copyOf) => {
  expect(Recurrence.from(copyOf(original)).at(2)).toBe(MARCH);
  expect(original.equals(copyOf(original))).toBe(true);
});

test('a copy with the prototype can be stored, and says why it cannot be searched', () => {
  const copy = withPrototype(original);
  expect(JSON.stringify(copy)).toBe(JSON.stringify(original));
  for (const method of ['at', 'after', 'before', 'includes', 'between']) {
    expect(errorOf(() => copy[method](0, 1)).message).toContain('Recurrence.from(copy)');
  }
});

test('a copy with the hidden properties works', () => {
  expect(withHidden(original).at(2).toISOString()).toBe('2024-03-31T07:00:00.000Z');
});

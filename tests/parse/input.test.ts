import { Duration } from '../../src/index.js';
import { errorOf, examples } from '../helpers.js';

/** An instance of a class with these methods, whose one own key is `hours`. */
function instanceWith(...methods) {
  const prototype = Object.fromEntries(methods.map((name) => [name, () => '']));
  return Object.assign(Object.create(prototype), { hours: 2 });
}

examples([
  [() => Duration.from(instanceWith('toPostgres', 'toISO')), '2h'],
  [() => Duration.from(instanceWith('toPostgres')), 'throws invalid-argument'],
  [() => Duration.from(instanceWith('toISO')), 'throws invalid-argument'],
  [() => Duration.from({ hours: 1 }, { ifEmpty: '30s' }), '1h'],
  [() => Duration.from(0, { ifEmpty: '30s' }), '0s'],
  [() => Duration.from(0n, { defaultUnit: 'mo' }), '0s'],
  [() => Duration.from(Duration.hours(2), { max: '1h' }), 'throws out-of-range'],
]);

test('the prototype with no value is no duration', () => {
  expect(Duration.isDuration(Duration.prototype)).toBe(false);
});

test('ifEmpty is offered for null and undefined, and for nothing else', () => {
  const offersIt = (input) => errorOf(() => Duration.from(input)).message.includes('ifEmpty');
  expect([null, undefined, true, new Map()].map(offersIt)).toEqual([true, true, false, false]);
});

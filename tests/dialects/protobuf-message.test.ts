import { Temporal } from 'temporal-polyfill';
import { protobuf } from '../../src/dialects/index.js';
import { Duration } from '../../src/index.js';
import { errorOf, examples } from '../helpers.js';

const { fromMessage, toMessage } = protobuf;

examples([
  [() => fromMessage({ seconds: '4', nanos: 250000000 }), '4s250ms'],
  [() => fromMessage({ $typeName: 'google.protobuf.Duration', seconds: -4n, nanos: 0 }), '-4s'],
  [() => fromMessage({}), '0s'],
  [() => fromMessage({ seconds: null, nanos: -1 }), '-1ns'],
  [() => fromMessage({ seconds: -90 }), '-1m30s'],
  [() => fromMessage({ seconds: { low: -2, high: -1, unsigned: false } }), '-2s'],
  [() => fromMessage({ seconds: { low: -1, high: 1 } }).toSeconds(), 2 ** 33 - 1],
  [() => fromMessage({ seconds: { low: -2, high: -1, unsigned: true } }), 'throws out-of-range'],
  [() => fromMessage({ seconds: 315_576_000_001 }), 'throws out-of-range'],
  [() => fromMessage({ seconds: -1e300 }), 'throws out-of-range'],
  [() => toMessage('-1.5s'), { seconds: -1n, nanos: -500000000 }],
  [() => toMessage('-2s'), { seconds: -2n, nanos: 0 }],
  [() => toMessage('1mo', { unitLengths: 'common' }), { seconds: 2_592_000n, nanos: 0 }],
  [() => ['1ns'].map(toMessage), [{ seconds: 0n, nanos: 1 }]],
  [() => toMessage('315576000001s'), 'throws out-of-range'],
]);

test.each([
  [{ seconds: 1, nanos: -1 }, 'opposite signs'],
  [{ seconds: '-1', nanos: 1 }, 'opposite signs'],
  [{ seconds: 1, minutes: 2 }, '"minutes"'],
  [Duration.seconds(1), '"nanoseconds"'],
  [Temporal.Duration.from('PT1H2S'), 'Temporal.Duration'],
  [{ nanos: 1e9 }, 'nanos must be from'],
  [{ nanos: -1e9 }, 'nanos must be from'],
  [{ nanos: 0.5 }, 'nanos must be a whole number'],
  ...[1.5, NaN, '', ' ', '0x10', '1.5', true, {}, [4]].map((seconds) => [
    { seconds },
    'seconds must be a whole number',
  ]),
  [{ $typeName: 'google.protobuf.Timestamp', seconds: 1700000000n, nanos: 0 }, 'Timestamp'],
  [{ $type: 'google.protobuf.Timestamp', seconds: 1 }, 'Timestamp'],
  ['4s', 'protobuf.parse'],
  ...[null, undefined, 4, [], new Date(0), new Map()].map((value) => [value, 'message must be']),
])('the message %p is refused, and told of %s', (message, cause) => {
  expect(errorOf(() => fromMessage(message))).toMatchObject({
    code: 'invalid-argument',
    message: expect.stringContaining(cause),
  });
});

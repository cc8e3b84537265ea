import { create, fromBinary, toBinary, toJson } from '@bufbuild/protobuf';
import { DurationSchema, TimestampSchema } from '@bufbuild/protobuf/wkt';
import fc from 'fast-check';
import protobufjs from 'protobufjs';
import { protobuf } from '../../src/dialects/index.js';
import { check, errorOf, nanoseconds } from '../helpers.js';

const VALUES = fc.oneof(fc.constant(0n), nanoseconds(315_576_000_000_999_999_999n));

const Type = protobufjs.Root.fromJSON(
  protobufjs.common.get('google/protobuf/duration.proto'),
).lookupType('google.protobuf.Duration');

test('what @bufbuild/protobuf sends, protobufjs reads, in each form that it has for seconds', () => {
  check(
    fc.property(VALUES, (value) => {
      const sent = create(DurationSchema, protobuf.toMessage(value));
      const received = Type.decode(toBinary(DurationSchema, sent));
      const forms = [{}, { longs: String }, { longs: Number, defaults: true }].map((options) =>
        Type.toObject(received, options),
      );
      for (const message of [sent, received, received.toJSON(), ...forms]) {
        expect(protobuf.fromMessage(message).nanoseconds).toBe(value);
      }
    }),
    200,
  );
});

test('what protobufjs sends, @bufbuild/protobuf reads, and prints as the dialect does', () => {
  check(
    fc.property(VALUES, (value) => {
      const bytes = Type.encode(Type.fromObject(protobuf.toMessage(value))).finish();
      const received = fromBinary(DurationSchema, bytes);
      expect(protobuf.fromMessage(received).nanoseconds).toBe(value);
      if (received.seconds ** 2n < 315_576_000_000n ** 2n) {
        expect(toJson(DurationSchema, received)).toBe(protobuf.format(value));
      }
    }),
    200,
  );
});

const Timestamp = protobufjs.Root.fromJSON(
  protobufjs.common.get('google/protobuf/timestamp.proto'),
).lookupType('google.protobuf.Timestamp');

test.each([
  ['@bufbuild/protobuf', create(TimestampSchema, { seconds: 1700000000n })],
  ['protobufjs', Timestamp.create({ seconds: 1700000000 })],
])('a Timestamp from %s is refused', (_, message) => {
  expect(errorOf(() => protobuf.fromMessage(message)).message).toContain(
    'google.protobuf.Timestamp',
  );
});

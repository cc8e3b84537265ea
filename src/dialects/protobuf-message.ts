import { fail, quote } from '../core/errors.js';
import { invalid } from '../core/faults.js';

/** A 64-bit integer in two halves, as the `long` package holds it for protobufjs and gRPC. */
interface Long {
  readonly low: number;
  readonly high: number;
  readonly unsigned?: boolean | undefined;
}

/** A `google.protobuf.Duration` from any library. A missing field is zero. */
export interface MessageInput {
  /** Whole seconds; 0 by default. */
  readonly seconds?: bigint | number | string | Long | null | undefined;
  /** Nanoseconds, up to 999,999,999 and with the sign of `seconds`; 0 by default. */
  readonly nanos?: number | null | undefined;
}

/** A message written out with a library's own keys, such as `$typeName`. */
export type TaggedMessage = MessageInput & { readonly [key: `$${string}`]: unknown };

/** The fields of a `google.protobuf.Duration`. */
export interface Message {
  /** Whole seconds, cut toward zero. */
  seconds: bigint;
  /** The nanoseconds that are left, with the value's sign. */
  nanos: number;
}

const NANOS_PER_SECOND = 1_000_000_000n;

function isLong(value: unknown): value is Long {
  const { low, high } = Object(value);
  return Number.isInteger(low) && Number.isInteger(high);
}

function integerOf(name: string, value: unknown): bigint {
  if (value === undefined || value === null) return 0n;
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number' && Number.isInteger(value)) return BigInt(value);
  if (typeof value === 'string' && /^[+-]?\d{1,1000}$/.test(value)) return BigInt(value);
  if (!isLong(value)) invalid(name, 'a whole number', value);
  const high = value.unsigned ? value.high >>> 0 : value.high | 0;
  return (BigInt(high) << 32n) + BigInt(value.low >>> 0);
}

/** The type that a message names, wherever its library keeps that. */
function typeNameOf(message: object): unknown {
  const {
    $typeName,
    $type,
    constructor,
    [Symbol.for('protobuf-ts/message-type')]: type,
  } = Object(message);
  return (
    $typeName ??
    $type?.fullName ??
    $type ??
    (type ?? constructor)?.typeName ??
    constructor?.getTypeUrl?.()
  );
}

function checkShape(message: MessageInput): void {
  if ({}.toString.call(message) !== '[object Object]') {
    const remedy = typeof message === 'string' ? ' (for text, use protobuf.parse)' : '';
    invalid('message', `an object such as { seconds: 4, nanos: 0 }${remedy}`, message);
  }
  const type = typeNameOf(message);
  if (typeof type === 'string' && !/(?:^\.?|\/)google\.protobuf\.Duration$/.test(type)) {
    invalid("The message's type", 'google.protobuf.Duration', type);
  }
  const stray = Object.keys(message).find((key) => !/^(seconds$|nanos$|\$)/.test(key));
  if (stray !== undefined) {
    fail(
      'invalid-argument',
      `${quote(stray)} is not a field of google.protobuf.Duration; pass only seconds and nanos`,
    );
  }
}

/** The nanoseconds in a message, of any size. */
export function readMessage(message: MessageInput): bigint {
  checkShape(message);
  const seconds = integerOf('seconds', message.seconds);
  const nanos = integerOf('nanos', message.nanos);
  if (nanos <= -NANOS_PER_SECOND || nanos >= NANOS_PER_SECOND) {
    invalid('nanos', 'from -999999999 to 999999999', message.nanos);
  }
  if (seconds * nanos < 0n) {
    fail('invalid-argument', 'seconds and nanos have opposite signs; give both the same sign');
  }
  return seconds * NANOS_PER_SECOND + nanos;
}

export function writeMessage(nanoseconds: bigint): Message {
  return { seconds: nanoseconds / NANOS_PER_SECOND, nanos: Number(nanoseconds % NANOS_PER_SECOND) };
}

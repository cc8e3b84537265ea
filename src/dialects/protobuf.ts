/*
 * protobuf = [sign] ( digits [ "." [digits] ] | "." digits ) "s"        up to nine decimals
 */
import { DOT, SECOND } from '../core/constants.js';
import { toDouble } from '../core/doubles.js';
import { abs } from '../core/rounding.js';
import { fixed, FIXED } from '../core/units.js';
import { Duration } from '../duration.js';
import { type Cursor, expected, readSign } from '../parse/cursor.js';
import type { DurationInput } from '../types/input.js';
import { type Dialect, dialect, type DialectOptions, fitted, type System } from './dialect.js';
import { fractionOf, NANOSECOND_PLACES, readOpenDecimal } from './numbers.js';
import {
  type Message,
  type MessageInput,
  readMessage,
  type TaggedMessage,
  writeMessage,
} from './protobuf-message.js';
import { refuseTerm } from './scanning.js';
import { readSymbol, symbolsOf, type SymbolTable } from './unit-words.js';

/** A {@link Dialect} that also converts the objects of protobuf libraries. */
export interface ProtobufDialect extends Dialect {
  /**
   * Reads a `google.protobuf.Duration` object from any library. `seconds` may be a bigint, a
   * number, text or a `Long`. A missing field is zero.
   * @throws `invalid-argument` for mixed signs, a field that is not whole, `nanos` of a second or
   * more, the name of another type, or another key that does not start with `$`; `out-of-range`
   * beyond 10,000 years.
   * @see `toMessage`
   * @example
   * protobuf.fromMessage({ seconds: '4', nanos: 250000000 }) // => '4s250ms'
   */
  fromMessage(this: void, message: MessageInput | TaggedMessage): Duration;
  /**
   * The fields of a `google.protobuf.Duration`, both with the value's sign. For protobufjs, pass
   * the result through its `fromObject`.
   * @throws `out-of-range` beyond 10,000 years, and the errors of `Duration.from` for bad input.
   * @see `fromMessage`
   * @example
   * protobuf.toMessage('-1.5s') // => { seconds: -1n, nanos: -500000000 }
   */
  toMessage(this: void, input: DurationInput, options?: DialectOptions | number): Message;
}

const SYMBOLS: SymbolTable = /* @__PURE__ */ symbolsOf([['s']]);

function read(cursor: Cursor): boolean {
  cursor.sign = readSign(cursor) || 1;
  const start = cursor.at;
  if (!readOpenDecimal(cursor, DOT)) return expected(cursor, 'seconds, as in "1.5s"');
  return (
    readSymbol(cursor, start, SYMBOLS) &&
    refuseTerm(
      cursor,
      { problem: 'has too many decimals', fix: 'write at most 9' },
      ({ scale }): boolean => scale > NANOSECOND_PLACES,
    )
  );
}

function write(nanoseconds: bigint): string {
  const seconds = toDouble(abs(nanoseconds) / fixed(SECOND).nanoseconds);
  return `${nanoseconds < 0n ? '-' : ''}${seconds}${fractionOf(nanoseconds, [3, 6, 9])}s`;
}

function withMessages(system: System): ProtobufDialect {
  return Object.freeze<ProtobufDialect>({
    ...dialect(system),
    fromMessage: (message) => new Duration(fitted(system, readMessage(message))),
    toMessage: (input, options) => writeMessage(fitted(system, input, options)),
  });
}

/**
 * `google.protobuf.Duration`. It holds nanoseconds, up to 315,576,000,000.999999999 s of either
 * sign.
 *
 * `parse` and `format` use the JSON form: seconds with up to 9 decimals. `fromMessage` and
 * `toMessage` convert the objects of protobuf libraries.
 * @see {@link Dialect} for `parse`, `format` and their errors.
 * @example
 * protobuf.format('1.5s') // => '1.500s'
 */
export const protobuf: ProtobufDialect = /* @__PURE__ */ withMessages({
  name: 'protobuf',
  min: -315_576_000_000_999_999_999n,
  max: 315_576_000_000_999_999_999n,
  resolution: 1n,
  lengths: FIXED,
  read,
  write,
});

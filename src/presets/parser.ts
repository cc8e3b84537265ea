import { isRecord } from '../core/checks.js';
import type { Issue } from '../core/errors.js';
import { Duration, type ParseResult } from '../duration.js';
import { readInput } from '../parse/input.js';
import { type ParseOptions, pickParseOptions, resolveSettings } from '../parse/options.js';
import { safeParse, tryRead } from '../parse/safe-parse.js';
import type { DurationInput } from '../types/input.js';
import { presetMaker } from './overrides.js';

/** A function that reads a duration. `overrides` replace its options for one call. */
export type Parser = (
  input: DurationInput | null | undefined,
  overrides?: ParseOptions | number,
) => Duration;

type Success = { readonly value: Duration; readonly issues?: undefined };
type Failure = { readonly issues: readonly Issue[] };

/**
 * Two signatures. A call takes the first, so `validate('5m').value` compiles with no check. A
 * library that infers a type takes the last, which is the specification's.
 */
type Validate = ((input: unknown) => Success | (Failure & { readonly value?: undefined })) &
  ((input: unknown) => Success | Failure);

/** What `createParser` gives: a `Parser` that is also a Standard Schema. */
export interface FullParser extends Parser {
  /**
   * {@link Duration.safeParse} with the parser's options.
   * @throws `invalid-argument` for a bad option.
   */
  safeParse(this: void, input: unknown, overrides?: ParseOptions | number): ParseResult;
  /**
   * Version 1 of Standard Schema, through which t3-env and other libraries use the parser. Its
   * `validate(input)` gives `{ value }` or `{ issues }`. As in `safeParse`, its messages name no
   * option, so a form can show them.
   */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: Validate;
    readonly types?: { readonly input: DurationInput; readonly output: Duration } | undefined;
  };
}

const presetOf = /* @__PURE__ */ presetMaker(pickParseOptions, resolveSettings);

/**
 * `Duration.from` with its options checked and copied once. The parser also has `safeParse`, and is
 * a Standard Schema.
 * @throws `invalid-argument` for a bad option, here and not at the first use. The parser throws
 * what {@link Duration.from} does.
 * @see {@link createFormatter}
 * @example
 * createParser({ ifEmpty: '1h', max: '1d' })('') // => '1h'
 */
export function createParser(options?: ParseOptions): FullParser {
  const settingsFor = presetOf(options);
  const parse: Parser = (input, overrides) =>
    new Duration(readInput(input, settingsFor(overrides)));
  const parseSafely: FullParser['safeParse'] = (input, overrides) =>
    safeParse(input, settingsFor(overrides), Duration);
  const validate: FullParser['~standard']['validate'] = (given) => {
    // A server makes `{}` of a missing body, which would be zero.
    const input = isRecord(given) && !Object.keys(given).length ? '' : given;
    const nanoseconds = tryRead(input, settingsFor());
    if (nanoseconds !== undefined) return { value: new Duration(nanoseconds) };
    const result = parseSafely(input);
    return result.ok ? { value: result.duration } : { issues: result.issues };
  };
  return Object.assign(parse, {
    safeParse: parseSafely,
    '~standard': { version: 1 as const, vendor: 'nanospan', validate },
  });
}

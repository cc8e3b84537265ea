/*
 * dotnet = ["-"] ( days | [ days "." ] clock | days ":" h:mm:ss [ "." digits ] ) | xml
 * clock  = h:mm [ ":" ss [ "." digits ] ]          hours below 24
 * xml    = ISO 8601 with no weeks, no sign but a leading minus, and a fraction on seconds only
 */
import { isDigit } from '../core/characters.js';
import { COLON, DAY, DOT, HOUR, MINUS, NO_MARK, SECOND, WEEK } from '../core/constants.js';
import { abs } from '../core/rounding.js';
import { type ClockPlan, clockPlanOf, formatClock } from '../format/clock.js';
import { readClock } from '../parse/clock.js';
import {
  addTerm,
  type Cursor,
  expected,
  peek,
  skip,
  skipSpaces,
  type Term,
} from '../parse/cursor.js';
import { readISO } from '../parse/iso.js';
import { readDecimal } from '../parse/number.js';
import { type Dialect, dialect } from './dialect.js';
import { fractionOf } from './numbers.js';
import { hasOwnSign, isAt, isAtClock, refuseTerm } from './scanning.js';
import { floorDays } from './timedelta.js';

const HOURS_PER_DAY = 24;

function hasFractionAboveSeconds({ unit, scale }: Term): boolean {
  return scale > 0 && unit !== SECOND;
}

function readXml(cursor: Cursor): boolean {
  return (
    readISO(cursor) &&
    refuseTerm(
      cursor,
      {
        problem: 'is not a field that .NET reads',
        fix: 'write weeks as days, a minus only before the P, and decimals on seconds only',
      },
      (term) => term.unit === WEEK || hasOwnSign(cursor, term) || hasFractionAboveSeconds(term),
    )
  );
}

function readConstant(cursor: Cursor): boolean {
  if (skip(cursor, MINUS)) cursor.sign = -1;
  const start = cursor.at;
  const startsWithClock = isAtClock(cursor);
  const hasFourFields = startsWithClock && isAt(cursor, /^\d+:\d+:\d+:/);
  if (hasFourFields || !startsWithClock) {
    if (!readDecimal(cursor, NO_MARK)) return expected(cursor, '[-][d.]hh:mm:ss[.fffffff]');
    addTerm(cursor, start, DAY);
    if (!skip(cursor, hasFourFields ? COLON : DOT)) return true;
    if (!isAtClock(cursor)) {
      return expected(cursor, 'a clock after the days, as in "1.12:00:00"');
    }
  }
  return (
    readClock(cursor, HOUR) &&
    // Some of .NET's readers take 24:00:00 for 24 days.
    refuseTerm(
      cursor,
      {
        problem: 'does not fit',
        fix: 'keep hours below 24 and decimals on seconds, as in "1.12:00:00.5"',
      },
      (term) =>
        (term.unit === HOUR && term.mantissa >= HOURS_PER_DAY) || hasFractionAboveSeconds(term),
    )
  );
}

function read(cursor: Cursor): boolean {
  skipSpaces(cursor);
  const isXml = !isDigit(peek(cursor)) && /^\s*-?P/.test(cursor.text);
  const found = isXml ? readXml(cursor) : readConstant(cursor);
  skipSpaces(cursor);
  return found;
}

const CLOCK: ClockPlan = /* @__PURE__ */ clockPlanOf({ maximumFractionDigits: 0 });

function write(nanoseconds: bigint): string {
  const [days, rest] = floorDays(abs(nanoseconds));
  const clock = formatClock(rest, CLOCK) + fractionOf(rest, [7]);
  return `${nanoseconds < 0n ? '-' : ''}${days ? `${days}.` : ''}${clock}`;
}

/**
 * .NET's `TimeSpan`. It holds int64 ticks of 100 ns. `format` writes the constant form, which
 * .NET's JSON uses.
 *
 * `parse` reads the forms `c` (`[-][d.]hh:mm[:ss[.fffffff]]`), `g` and `G`
 * (`[-]d:hh:mm:ss[.fffffff]`), a bare number of days, and XML. Hours above 23 in a clock are
 * refused, because some of .NET's readers take them for days. A day is always 24 hours. Months and
 * years in XML need `unitLengths`; `'common'` agrees with `XmlConvert` up to 11 months.
 * @see {@link Dialect} for `parse`, `format` and their errors.
 * @example
 * dotnet.parse('1.02:03:04.5000000') // => '1d2h3m4s500ms'
 * dotnet.parse('1:12:24:02') // => '1d12h24m2s'
 * dotnet.parse('24:00:00') // => throws syntax
 */
export const dotnet: Dialect = /* @__PURE__ */ dialect({
  name: '.NET',
  min: -922_337_203_685_477_580_800n,
  max: 922_337_203_685_477_580_700n,
  resolution: 100n,
  hasFixedDays: true,
  read,
  write,
});

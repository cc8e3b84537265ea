/* `min` and `max`. A message names a limit so that the parser that gave it reads it as that limit. */
import { HOUR, SECOND } from '../core/constants.js';
import { decimalText, padded } from '../core/decimal.js';
import type { Fault } from '../core/faults.js';
import { inRange } from '../core/range.js';
import { abs } from '../core/rounding.js';
import { compactText, split } from '../core/split.js';
import { findUnit, FIXED, type Measure, nameOf } from '../core/units.js';
import { readText } from './read-text.js';
import type { Settings } from './settings.js';

/** "1 hour 30 minutes" for "1h30m". */
function inWords(compact: string): string {
  const spell = (_: string, count: string, symbol: string): string =>
    `${count} ${nameOf(findUnit(symbol))}${count === '1' ? '' : 's'} `;
  return compact.replace(/(\d+)(\D+)/g, spell).trimEnd();
}

/** "40:00:00" or "PT40H". */
function asClockOrISO(limit: bigint, syntax: 'clock' | 'iso'): string {
  const sign = limit < 0n ? '-' : '';
  const units = FIXED.slice(HOUR, SECOND + 1) as Measure[];
  const [hours = 0, minutes = 0, seconds = 0] = split(limit, units);
  const decimals = decimalText({ mantissa: abs(limit) % 1_000_000_000n, scale: 9 }).slice(1);
  if (syntax === 'clock') {
    return `${sign}${hours}:${padded(minutes, 2)}:${padded(seconds, 2)}${decimals}`;
  }
  const fields = [`${hours}H`, `${minutes}M`, `${seconds}${decimals}S`];
  return `${sign}PT${fields.filter((field) => parseFloat(field)).join('') || '0S'}`;
}

/**
 * Compact text, unless the settings refuse it or give it another meaning. In Turkish "1h" is a week,
 * so an hour is "1 hour".
 */
function limitText(limit: bigint, settings: Settings): string {
  const { syntax, lengths, vocabulary } = settings;
  const compact = compactText(limit, lengths);
  if (!inRange(limit)) return compact;
  if (syntax === 'clock' || syntax === 'iso') return asClockOrISO(limit, syntax);
  if (!vocabulary) return compact;
  const { nanoseconds, faults } = readText(compact, settings);
  return !faults.length && nanoseconds === limit ? compact : inWords(compact);
}

/** Makes `outOfBounds` for settings that have none yet. */
export function boundsCheck(
  min: bigint | undefined,
  max: bigint | undefined,
  settings: Settings,
): Settings['outOfBounds'] {
  if (min === undefined && max === undefined) return undefined;
  function beyond(problem: string, which: string, limit: bigint): Fault {
    const fix = (): string => `the ${which} is ${limitText(limit, settings)}`;
    return { code: 'out-of-range', problem, fix };
  }
  return (nanoseconds) => {
    if (min !== undefined && nanoseconds < min) return beyond('is too short', 'minimum', min);
    if (max !== undefined && nanoseconds > max) return beyond('is too long', 'maximum', max);
    return undefined;
  };
}

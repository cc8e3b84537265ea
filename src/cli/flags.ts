import { parseArgs } from 'node:util';
import { fail } from '../core/errors.js';

const TEXT = { type: 'string' } as const;

const OPTIONS = {
  to: TEXT,
  from: TEXT,
  unit: TEXT,
  split: TEXT,
  round: TEXT,
  'max-units': TEXT,
  min: TEXT,
  max: TEXT,
  clock: TEXT,
  'unit-lengths': TEXT,
  locale: TEXT,
  check: { type: 'boolean' },
  sum: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

type Switch = 'check' | 'sum' | 'json' | 'help' | 'version';
type Valued =
  | 'to'
  | 'from'
  | 'unit'
  | 'split'
  | 'round'
  | 'max-units'
  | 'min'
  | 'max'
  | 'clock'
  | 'unit-lengths'
  | 'locale';

export type Flags = Partial<Record<Switch, boolean> & Record<Valued, string>>;

/** No argument can hold this character, so it can hide a leading minus from `parseArgs`. */
const SHIELD = '\0';

/** Starts with one minus, and is more than letters: `-1.5h` or `-PT1H`, but not `-h`. */
const NOT_A_FLAG = /^-(?!-|[a-z]+$)/i;

export function readFlags(args: readonly string[]): { flags: Flags; inputs: string[] } {
  const unshield = <T>(value: T): T | string =>
    typeof value === 'string' ? value.replace(SHIELD, '') : value;
  try {
    const { values, positionals } = parseArgs({
      args: args.map((arg: string): string => (NOT_A_FLAG.test(arg) ? SHIELD + arg : arg)),
      options: OPTIONS,
      allowPositionals: true,
    });
    const flags = Object.fromEntries(
      Object.entries(values).map(([name, value]): unknown[] => [name, unshield(value)]),
    );
    return { flags, inputs: positionals.map(unshield) };
  } catch (cause) {
    return fail('invalid-argument', (cause as Error).message.split(/\.\s/)[0] as string, { cause });
  }
}

const FLAG_FOR: Readonly<Record<string, string>> = {
  defaultUnit: '--unit',
  unitLengths: '--unit-lengths',

  roundingMode: '--round',
};

/** Rewrites the library's advice in terms of flags, leaving quoted text as it is. */
export function inFlagTerms(message: string): string {
  return message.replace(
    /"(?:[^"\\]|\\.)*"|, or pass ifEmpty|, or use nanospan\/calendar|defaultUnit|unitLengths|roundingMode|(?<=^|pass )clock|(?<=^|most )(?:min|max)\b/g,
    (found: string): string =>
      found[0] === '"' ? found : found[0] === ',' ? '' : (FLAG_FOR[found] ?? `--${found}`),
  );
}

import { parseArgs } from 'node:util';
import { fail } from '../core/errors.js';

const OPTIONS = {
  to: { type: 'string' },
  from: { type: 'string' },
  unit: { type: 'string' },
  split: { type: 'string' },
  round: { type: 'string' },
  'max-units': { type: 'string' },
  min: { type: 'string' },
  max: { type: 'string' },
  clock: { type: 'string' },
  'unit-lengths': { type: 'string' },
  locale: { type: 'string' },
  check: { type: 'boolean' },
  sum: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

type Options = typeof OPTIONS;

export type Flags = {
  readonly [Name in keyof Options]?: Options[Name]['type'] extends 'string' ? string : boolean;
};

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

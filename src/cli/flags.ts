import { parseArgs } from 'node:util';
import { fail } from '../core/errors.js';
import { didYouMean } from './spelling.js';

const OPTIONS = {
  to: { type: 'string' },
  from: { type: 'string' },
  unit: { type: 'string' },
  split: { type: 'string' },
  column: { type: 'string' },
  round: { type: 'string' },
  'rounding-mode': { type: 'string' },
  'largest-unit': { type: 'string' },
  'max-units': { type: 'string' },
  min: { type: 'string' },
  max: { type: 'string' },
  clock: { type: 'string' },
  'unit-lengths': { type: 'string' },
  locale: { type: 'string' },
  check: { type: 'boolean' },
  sum: { type: 'boolean' },
  'skip-rows': { type: 'string', multiple: true },
  'all-rows': { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

export const HELP = `Usage: nanospan [options] [input...]
Converts each argument, or each line of standard input (up to 1,000 characters).

  --to X            a unit, compact (default), narrow, short, long, human, iso,
                    clock, or a dialect: go java python pandas dotnet postgres
                    systemd prometheus protobuf
  --from X          a dialect, or only one syntax: units, iso, clock, compact
  --column NAME|N   read standard input as a table, and take this column
  --skip-rows 4,6-8 leave out these table rows     --all-rows  count sums too
  --split SEP       split standard input at text (with \\t, \\n, \\0) or a /regex/
  --unit U          the unit of bare numbers       --clock h:m|m:s|d:h:m:s
  --sum             print one total                --largest-unit U
  --check           print true or false for each   --max-units N
  --json            print a JSON object for each   --min D, --max D
  --round STEP      round to a unit or a duration, such as 15m
  --rounding-mode M ceil, floor, trunc, expand, halfExpand, halfEven and so on
  --unit-lengths L  julian, common, work or day=8h,week=40h
  --locale TAG      read and write a language      -h, --help; -V, --version

  nanospan '1h30m + 45m' --to long      2 hours, 15 minutes
  nanospan -1.5h --to ms                -5400000
  nanospan --column time --sum --largest-unit h < timesheet.csv
Exits with 1 if any input is bad, and with 2 for a mistake in the options.`;

type Options = typeof OPTIONS;

export type Flags = {
  readonly [Name in keyof Options]?: Options[Name]['type'] extends 'string' ? string : boolean;
};

/** Put before `-1.5h`, a NUL keeps `parseArgs` from taking it for a flag. No argument can hold one. */
const SHIELD = '\0';

/** Starts with one minus, and is more than letters: `-1.5h` or `-PT1H`, but not `-h`. */
const NOT_A_FLAG = /^-(?!-|[a-z]+$)/i;

const FLAG_NAMES = Object.keys(OPTIONS).map((name) => `--${name}`);

function unshield(text: string): string {
  return text.replaceAll(SHIELD, '');
}

/** The first sentence of a complaint from `parseArgs`, with the flag that was likely meant. */
function explain(message: string, args: readonly string[]): string {
  const [sentence = message] = message.split(/\.\s/);
  const [, unknown] = /^Unknown option '(.*)'$/.exec(sentence) ?? [];
  if (unknown === undefined) return sentence;
  // `parseArgs` takes `-sum` for three short flags, and names only `-s`.
  const typed = unknown.startsWith('--') ? unknown : args.find((arg) => /^-[a-z]{2,}$/i.test(arg));
  return typed ? `Unknown option '${typed}'${didYouMean(typed, FLAG_NAMES)}` : sentence;
}

function parse(args: readonly string[]): ReturnType<typeof parseArgs> {
  try {
    return parseArgs({
      args: args.map((arg) => (NOT_A_FLAG.test(arg) ? SHIELD + arg : arg)),
      options: OPTIONS,
      allowPositionals: true,
      tokens: true,
    });
  } catch (cause) {
    return fail('invalid-argument', explain((cause as Error).message, args), { cause });
  }
}

export function readFlags(args: readonly string[]): { flags: Flags; inputs: string[] } {
  const { values, positionals, tokens = [] } = parse(args);
  if (tokens.filter((token) => token.kind === 'option' && token.name === 'column').length > 1) {
    fail('invalid-argument', '--column is given twice; keep one, and run again for the other');
  }
  // `--skip-rows 4 --skip-rows 6` is `--skip-rows 4,6`.
  const entries = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'boolean' ? value : unshield(`${value}`),
  ]);
  return { flags: Object.fromEntries(entries), inputs: positionals.map(unshield) };
}

import { join } from 'node:path';
import ts from 'typescript';
import { compile, errorsIn } from '../compile.js';
import { ROOT } from '../helpers.js';

const VALID = [
  '0',
  '90 seconds',
  '1.5h',
  '1h30m',
  '-1d 2h 30m',
  '1w2d3h4m5s6ms',
  '1 h 30 m',
  '1m500ms',
  '5 µs',
  '2wks',
];
const INVALID = [
  '5 secnds',
  '5',
  'soon',
  '30m 1h',
  '1h 1h',
  '1 month',
  '1y',
  '1H',
  'h',
  '',
  '1 hour 30 minutes',
  '1h30',
];

const SCHEMAS = `
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { initTRPC, type inferRouterInputs } from '@trpc/server';
import { createParser, Duration } from 'nanospan';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const parser = createParser({ max: '1h' });
declare function outputOf<Output>(schema: StandardSchemaV1<unknown, Output>): Output;
const output = outputOf(parser);
const isDuration: Same<typeof output, Duration> = true;
const value: Duration | undefined = parser['~standard'].validate('1s').value;
const count: number | undefined = parser['~standard'].validate('1s').issues?.length;

const t = initTRPC.create();
const router = t.router({
  wait: t.procedure.input(parser).query(({ input }) => {
    const isInputDuration: Same<typeof input, Duration> = true;
    return input.toMilliseconds();
  }),
});
const sent: inferRouterInputs<typeof router>['wait'] = '5m';
`;

const TEMPLATES = `
import { Duration, type DurationString, type UnitName } from 'nanospan';
import { parseMs, type DurationString as Same } from 'nanospan/ms';
declare const n: number;
const settings: { a: DurationString; b: Same } = { a: \`\${n} hours\`, b: \`\${n}h \${n}m\` };
parseMs(settings.a) + Duration.from(settings.b).toMilliseconds();
declare function transform<T>(run: (text: string, context: { path: string[] }) => T): T;
transform(parseMs).toFixed();
declare const steps: [UnitName, string, number, bigint, Duration];
for (const step of steps) Duration.ZERO.round(step).ceil(step).floor({ h: 1 });
`;

const CALLBACKS = `
import { Duration } from 'nanospan';
declare function mapValues<T, R>(groups: Record<string, T>, run: (value: T, key: string, all: object) => R): Record<string, R>;
const totals: Record<string, Duration> = mapValues({ a: ['1h'] }, Duration.sum);
const sums: Duration[] = [['1h', 5]].map(Duration.sum);
Duration.sum(['1:30', null], { clock: 'h:m', ifEmpty: 0 });
const ages: Duration[] = [0, new Date(), { toDate: () => new Date() }].map(Duration.since);
const { ZERO } = Duration;
const seconds: number[] = [true].map(ZERO.toSeconds.bind(ZERO));
const [whole, work]: number[] = [ZERO.toSeconds('ceil'), ZERO.toDays({ unitLengths: 'work' })];
// @ts-expect-error
ZERO.toSeconds('up');
// @ts-expect-error
Duration.until({ toDate: (zone: string) => new Date(zone) });
`;

const assignments = [...VALID, ...INVALID].map(
  (text, i) => `const v${i}: DurationString = '${text}';`,
);
const { program, modules } = compile([
  [...assignments, "import type { DurationString } from 'nanospan';"].join('\n'),
  SCHEMAS,
  TEMPLATES,
  CALLBACKS,
]);

test('DurationString takes the valid texts, and no others', () => {
  const refused = errorsIn(program, modules[0]).map(({ line }) => [...VALID, ...INVALID][line]);
  expect(refused).toEqual(INVALID);
});

test('generic code and tRPC infer Duration from a parser', () => {
  expect(errorsIn(program, modules[1])).toEqual([]);
});

test('DurationString takes templates, parseMs suits a callback, and a step may be any duration', () => {
  expect(errorsIn(program, modules[2])).toEqual([]);
});

test('sum, since and the totals suit a callback, whatever else its caller passes', () => {
  expect(errorsIn(program, modules[3])).toEqual([]);
});

describe('completions', () => {
  const METHODS = ['round', 'ceil', 'floor', 'trunc'];
  const file = join(ROOT, 'tests/editing.ts');
  const text = `import { Duration } from 'nanospan';${METHODS.map((name) => `Duration.ZERO.${name}('');`).join('')}`;
  const read = (name) => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
      types: [],
    }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  test.each(METHODS)('%s offers the fixed units', (name) => {
    const at = text.indexOf(`${name}('`) + name.length + 2;
    const offered = service
      .getCompletionsAtPosition(file, at, {})
      .entries.map((entry) => entry.name);
    expect(offered).toEqual(expect.arrayContaining(['week', 'minute', 'ms']));
    expect(offered).not.toContain('month');
  });
});

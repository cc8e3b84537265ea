import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { needsBuild, ROOT } from '../helpers.js';

needsBuild();

const ENTRIES = Object.keys(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `nanospan${path.slice(1)}`);

const BESIDE_OTHERS = `
import { create } from '@bufbuild/protobuf';
import { DurationSchema } from '@bufbuild/protobuf/wkt';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { createEnv } from '@t3-oss/env-core';
import { createParser, Duration, type DurationInput } from 'nanospan';
import { protobuf } from 'nanospan/dialects';
import { sleep } from 'nanospan/timers';
import type { Long } from 'protobufjs';
import * as v from 'valibot';
import { z } from 'zod';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const parser = createParser({ max: '1h' });
const schema: StandardSchemaV1<DurationInput, Duration> = parser;
const env = createEnv({ server: { TTL: parser }, runtimeEnv: process.env });
const zodSchema = z.instanceof(Duration);
const valibotSchema = v.instance(Duration);
const inferred: [
  Same<StandardSchemaV1.InferInput<typeof parser>, DurationInput>,
  Same<StandardSchemaV1.InferOutput<typeof parser>, Duration>,
  Same<typeof env.TTL, Duration>,
  Same<z.infer<typeof zodSchema>, Duration>,
  Same<v.InferOutput<typeof valibotSchema>, Duration>,
] = [true, true, true, true, true];
// @ts-expect-error
new Duration(1500);

declare const long: { seconds?: number | Long | null; nanos?: number | null };
protobuf.fromMessage(long);
protobuf.fromMessage(create(DurationSchema, protobuf.toMessage('1s')));
protobuf.fromMessage({ $typeName: 'google.protobuf.Duration', seconds: -4n, nanos: 0 });
// @ts-expect-error
protobuf.fromMessage({ minutes: 1 });

declare const init: RequestInit;
sleep('1s', init.signal);
sleep('1s', { signal: init.signal });
`;

const FILES = new Map([
  [join(ROOT, 'tests/beside-others.ts'), BESIDE_OTHERS],
  [join(ROOT, 'tests/entries.ts'), ENTRIES.map((name) => `export * from '${name}';`).join('\n')],
]);

const options = {
  strict: true,
  exactOptionalPropertyTypes: true,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
};
const host = ts.createCompilerHost(options);
host.readFile = (name) => FILES.get(name) ?? ts.sys.readFile(name);
const program = ts.createProgram([...FILES.keys()], options, host);
const checker = program.getTypeChecker();

test('the types fit those of schema and protobuf libraries', () => {
  const errors = [...FILES.keys()]
    .flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)))
    .map((error) => ts.formatDiagnostic(error, host));
  expect(errors).toEqual([]);
});

/** Results leave a property out, and never set it to `undefined`. */
const RESULTS = ['DurationParts', 'FormatPart', 'ISOFields'];

/** Each optional property that is written in a declaration, or in a type that it refers to. */
function optionalProperties(node, seen = new Set()) {
  if (seen.has(node) || !node.getSourceFile().fileName.startsWith(join(ROOT, 'dist'))) return [];
  if (ts.isInterfaceDeclaration(node) && RESULTS.includes(node.name.text)) return [];
  seen.add(node);
  const next = node.getChildren();
  let symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  const isOptional =
    (ts.isPropertySignature(node) || ts.isMappedTypeNode(node)) && node.questionToken;
  return [
    ...(isOptional ? [node] : []),
    ...[...next, ...(symbol?.declarations ?? [])].flatMap((part) => optionalProperties(part, seen)),
  ];
}

test('every optional property of a public option or input takes undefined', () => {
  const entries = program.getSourceFile(join(ROOT, 'tests/entries.ts'));
  const seen = new Set();
  const properties = checker
    .getExportsOfModule(checker.getSymbolAtLocation(entries))
    .map((name) => (name.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(name) : name))
    .flatMap(({ declarations }) => declarations.flatMap((node) => optionalProperties(node, seen)));
  expect(properties.length).toBeGreaterThan(50);
  const refusing = properties.filter(
    ({ type }) =>
      !checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getTypeFromTypeNode(type)),
  );
  expect(refusing.map((node) => `${node.getSourceFile().fileName}: ${node.getText()}`)).toEqual([]);
});

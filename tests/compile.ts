import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './helpers.js';

/** A program of in-memory modules, in which 'nanospan' is the built package. */
export function compile(sources) {
  const files = new Map(
    sources.map((source, i) => [join(ROOT, 'tests', `virtual-${i}.ts`), source]),
  );
  const options = { strict: true, noEmit: true, module: ts.ModuleKind.NodeNext, types: ['node'] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  const modules = [...files.keys()].map((name) => program.getSourceFile(name));
  return { program, modules };
}

/** A module's errors, each with its line from 0. */
export function errorsIn(program, module) {
  return [
    ...program.getSyntacticDiagnostics(module),
    ...program.getSemanticDiagnostics(module),
  ].map(({ start, messageText }) => ({
    line: module.getLineAndCharacterOfPosition(start).line,
    message: ts.flattenDiagnosticMessageText(messageText, ' '),
  }));
}

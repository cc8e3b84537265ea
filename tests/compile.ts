import { join } from 'node:path';
import ts from 'typescript';
import { needsBuild, ROOT } from './helpers.js';

/** The declarations on disk, which each program of a test file would otherwise parse again. */
const parsed = new Map();

function parse(name, text, languageOptions) {
  // The tests read no doc comment but ours, and skipping the platform's saves much of the time.
  const { ParseAll, ParseNone } = ts.JSDocParsingMode;
  const jsDocParsingMode = name.includes('node_modules') ? ParseNone : ParseAll;
  return ts.createSourceFile(name, text, { ...languageOptions, jsDocParsingMode });
}

/** A program of in-memory modules, in which 'nanospan' is the built package. */
export function compile(sources) {
  needsBuild();
  const files = new Map(
    sources.map((source, i) => [join(ROOT, 'tests', `virtual-${i}.ts`), source]),
  );
  const options = { strict: true, noEmit: true, module: ts.ModuleKind.NodeNext, types: ['node'] };
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (name, languageOptions) => {
    if (files.has(name)) return parse(name, files.get(name), languageOptions);
    if (!parsed.has(name)) parsed.set(name, parse(name, host.readFile(name), languageOptions));
    return parsed.get(name);
  };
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

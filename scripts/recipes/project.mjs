// A user's project: the heavy packages, the built nanospan, and files made of recipes.
import { deepStrictEqual } from 'node:assert';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { ROOT, run } from '../support.mjs';

const PAGE = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8');

/** The first block of code under a heading. */
export function recipe(heading) {
  const [, code] = new RegExp(`^#+ ${heading}\n[^#]*?\`\`\`\\w+\n([^]*?)\`\`\``, 'm').exec(PAGE);
  return code;
}

export const withoutTypes = (code) => transformSync(code, { loader: 'ts' }).code;

export function openProject(folder) {
  for (const part of ['package.json', 'dist']) {
    cpSync(join(ROOT, part), join(folder, 'node_modules/nanospan', part), { recursive: true });
  }
  let count = 0;

  function write(code, ending = 'mjs') {
    const file = join(folder, `recipe-${count++}.${ending}`);
    writeFileSync(file, code);
    return file;
  }

  const load = (code) => import(pathToFileURL(write(withoutTypes(code))));
  return {
    folder,
    write,
    load,
    import: (name) => load(`export * from '${name}';`),
    /** Runs code in a Node of its own, and gives its output. */
    node: (code, ...flags) =>
      run(process.execPath, [...flags, write(withoutTypes(code))], { timeout: 30_000 }),
  };
}

export function checkTypes({ write }) {
  const files = ['Solid', 'Angular', 'Drizzle', 'superjson and devalue'].map((heading) =>
    write(recipe(heading), 'mts'),
  );
  const program = ts.createProgram(files, {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  deepStrictEqual(errors, []);
}

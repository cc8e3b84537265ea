import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { headingsOf } from '../../scripts/reference/headings.cjs';
import { compile } from '../compile.js';
import { ROOT } from '../helpers.js';

const ENTRIES = ['', '/iso', '/ms', '/locale', '/dialects', '/timers', '/calendar'].map(
  (path) => `nanospan${path}`,
);

const { program, modules } = compile(ENTRIES.map((entry) => `export * from '${entry}';`));
const checker = program.getTypeChecker();

/** Each export of an entry point, and each member that we declare on its classes and interfaces. */
function publicNames(module) {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(module)).flatMap((exported) => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const membersOf = (type, joint) =>
      checker
        .getPropertiesOfType(type)
        .filter((member) =>
          member.declarations?.some(
            (node) => !node.getSourceFile().fileName.includes('node_modules'),
          ),
        )
        .map((member) => ({
          name: exported.name + joint + checker.symbolToString(member),
          symbol: member,
        }));
    return [
      { name: exported.name, symbol },
      ...(symbol.flags & ts.SymbolFlags.Class
        ? membersOf(checker.getTypeOfSymbol(symbol), '.')
        : []),
      ...(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)
        ? membersOf(checker.getDeclaredTypeOfSymbol(symbol), '#')
        : []),
    ];
  });
}

describe.each(ENTRIES.map((entry, i) => [entry, publicNames(modules[i])]))('%s', (entry, names) => {
  test('keeps its public names', () => {
    expect(names.map(({ name }) => name).sort()).toMatchSnapshot();
  });

  test('has a heading in the reference for each export, and each member of a class', () => {
    const page = readFileSync(join(ROOT, 'docs/reference', `${basename(entry)}.md`), 'utf8');
    let owner;
    const headed = headingsOf(page).map(({ level, name }) => {
      if (level === 3) owner = name;
      return level === 3 ? name : `${owner}.${name}`;
    });
    const wanted = names
      .filter(
        ({ name, symbol }) =>
          /^\w+$/.test(name) || ts.isClassDeclaration(symbol.declarations[0].parent),
      )
      .map(({ name }) => name.replace('#', '.').replace('[Symbol.', '['));
    expect(wanted.filter((name) => !headed.includes(name))).toEqual([]);
  });

  test('has a doc comment on each', () => {
    const bare = names.filter(({ symbol }) => !symbol.getDocumentationComment(checker).length);
    expect(bare.map(({ name }) => name)).toEqual([]);
  });
});

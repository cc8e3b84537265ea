import ts from 'typescript';
import { compile } from '../compile.js';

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

describe.each(ENTRIES.map((entry, i) => [entry, publicNames(modules[i])]))('%s', (_, names) => {
  test('keeps its public names', () => {
    expect(names.map(({ name }) => name).sort()).toMatchSnapshot();
  });

  test('has a doc comment on each', () => {
    const bare = names.filter(({ symbol }) => !symbol.getDocumentationComment(checker).length);
    expect(bare.map(({ name }) => name)).toEqual([]);
  });
});

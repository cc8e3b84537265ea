import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as temporal from 'temporal-polyfill';
import ts from 'typescript';
import { headingsOf } from '../../scripts/reference/headings.cjs';
import * as main from '../../src/index.js';
import { compile, errorsIn } from '../compile.js';
import { errorOf, needsBuild, outcome, ROOT } from '../helpers.js';

const RESULT = /^(.+) \/\/ => (.+)$/gm;

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));
const fenced = (file, language) =>
  [...read(file).matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(
    ([, code]) => code,
  );

/** The source of each entry point, by the name that users import. */
const ENTRIES = Object.keys(JSON.parse(read('package.json')).exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => [`nanospan${path.slice(1)}`, jest.requireActual(join(ROOT, 'src', path))]);

const MODULES = {
  ...Object.fromEntries(ENTRIES),
  'temporal-polyfill': { Temporal: temporal.Temporal },
};

const ALL_PAGES = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', ...filesIn('docs', '.md')];

/** The reference is left out, since its examples are copies of those in the source. */
const PAGES = ALL_PAGES.filter((page) => dirname(page) !== join('docs', 'reference'));

const BLOCKS = [
  ...PAGES.flatMap((file) => fenced(file, 'ts').map((code) => ({ file, code }))),
  ...filesIn('src', '.ts').flatMap((file) =>
    [...read(file).matchAll(/@example\n([^]*?)\*\//g)].map(([, code]) => ({
      file,
      code: code.replace(/^ *\* /gm, ''),
    })),
  ),
];

/** Imports for the library's names that a block neither imports nor declares. */
function missingImports(code) {
  const known = code.match(/^import [^]*?;|^(const|let|function) \w+/gm)?.join() ?? '';
  return Object.entries(MODULES).map(([name, exports]) => {
    const missing = Object.keys(exports).filter((key) => !new RegExp(`\\b${key}\\b`).test(known));
    return `import { ${missing} } from '${name}';`;
  });
}

/** A block as a module in which each result is checked. A recipe has to bring its own imports. */
function moduleOf({ file, code }) {
  const imports = file.endsWith('recipes.md') ? [] : missingImports(code);
  const body = code.replace(
    RESULT,
    (_, expression, result) =>
      `gives(() => ${expression}, ${result.startsWith('throws') ? `'${result}'` : result});`,
  );
  return `${imports.join('\n')}\ndeclare function gives(run: () => unknown, result: unknown): void;\n${body}`;
}

test('every example type-checks', () => {
  const { program, modules } = compile(BLOCKS.map(moduleOf));
  const errors = modules.flatMap((module, i) =>
    errorsIn(program, module).map(({ message }) => `${BLOCKS[i].file}: ${message}`),
  );
  expect(errors).toEqual([]);
});

test('no result stands outside a block that is run', () => {
  const count = (texts) => texts.join('\n').match(/[^`]\/\/ => /g).length;
  expect(count(BLOCKS.map(({ code }) => code))).toBe(
    count([...PAGES, ...filesIn('src', '.ts')].map(read)),
  );
});

test.each(
  BLOCKS.filter(({ code }) => code.includes('// =>')).map((block) => ({
    ...block,
    first: block.code.match(RESULT)[0],
  })),
)('$file gives $first and what follows it', ({ file, code }) => {
  const { outputText } = ts.transpileModule(moduleOf({ file, code }), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const gives = (run, result) => expect(outcome(run)).toEqual(result);
  expect.assertions(code.match(RESULT).length);
  new Function('require', 'exports', 'gives', 'console', outputText)(
    (name) => MODULES[name] ?? jest.requireActual(name),
    {},
    gives,
    { log: () => undefined },
  );
});

test("the README's error is the real one", () => {
  const [call, error] = fenced('README.md', 'text')[0].split('\n');
  expect(String(errorOf(() => new Function('Duration', call)(main.Duration)))).toBe(error);
});

test('the table of strings gives its strings', () => {
  const page = read('docs/writing.md');
  const [, definition] = /`d` is `(.*?)`/.exec(page);
  const rows = [...page.split('\n## ')[0].matchAll(/^\| `(.*?)` +\| `(.*?)` +\|$/gm)];
  expect(rows.length).toBeGreaterThan(10);
  for (const [, text, call] of rows) {
    const run = new Function(
      '{ Duration, createFormatter }',
      `const d = ${definition}; return ${call}`,
    );
    expect(run(main)).toBe(text);
  }
});

test("the command's examples print what they show", () => {
  needsBuild();
  const runs = PAGES.flatMap((page) => fenced(page, 'console')).flatMap((transcript) => [
    ...transcript.matchAll(/^\$ (.*)\n([^$]*)/gm),
  ]);
  expect(runs.length).toBeGreaterThan(0);
  for (const [, line, output] of runs) {
    expect(
      execSync(line.replace('nanospan', `"${process.execPath}" dist/esm/cli/index.js`), {
        cwd: ROOT,
        encoding: 'utf8',
      }),
    ).toBe(output);
  }
});

const ANCHORS = new Map(
  ALL_PAGES.map((page) => [page, headingsOf(read(page)).map(({ anchor }) => anchor)]),
);

test.each(ALL_PAGES)('the links in %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, file)) || (anchor && !ANCHORS.get(file)?.includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

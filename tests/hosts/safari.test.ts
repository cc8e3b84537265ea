import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'acorn';
import { needsBuild, ROOT } from '../helpers.js';

/** A lookbehind or a group with flags, as in `(?i:`, and the `v` flag. A pattern may be built from strings. */
const NEWER_PATTERN = /\(\?(?:<[=!]|[ims-]+:).{0,30}|RegExp\(.*, ?["'`][a-z]*v[a-z]*["'`]\)/g;

/** What Safari 15.4 lacks. It has all of the patterns of ES2022 but lookbehind, and a later one fails to parse. */
function newerSyntax(code) {
  parse(code, { ecmaVersion: 2022, sourceType: 'module' });
  return code.match(NEWER_PATTERN) ?? [];
}

function addLoaded(file, files) {
  if (files.has(file)) return;
  const code = readFileSync(join(ROOT, file), 'utf8');
  files.set(file, code);
  for (const [, path] of code.matchAll(/(?:from|import|require\() ?["'](\.[^"']+)["']/g)) {
    addLoaded(join(dirname(file), path), files);
  }
}

test('the check finds newer patterns', () => {
  for (const code of ['/(?<!a)b/', 'RegExp(`(?<=${a})b`)', 'RegExp("(?i:a)")', 'RegExp(a, "gv")']) {
    expect(newerSyntax(code)).toHaveLength(1);
  }
  expect(() => newerSyntax('/[a--b]/v')).toThrow('flag');
  expect(newerSyntax('/(?<name>a)(?!b)(?:c)/su')).toEqual([]);
});

test('the main entry, ms, timers and dialects load no pattern that Safari 15.4 lacks', () => {
  needsBuild();
  const files = new Map();
  for (const format of ['esm', 'cjs']) {
    for (const entry of ['', 'ms', 'timers', 'dialects']) {
      addLoaded(join('dist', format, entry, 'index.js'), files);
    }
  }
  addLoaded('dist/ms.min.js', files);
  expect([...files.keys()]).toEqual(
    expect.arrayContaining(['esm', 'cjs'].map((format) => join('dist', format, 'shared/parse.js'))),
  );
  const found = [...files].flatMap(([file, code]) =>
    newerSyntax(code).map((text) => `${file}: ${text}`),
  );
  expect(found).toEqual([]);
});

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../helpers.js';

const SOURCE = join(ROOT, 'src');

const importsOf = (file) =>
  [...readFileSync(join(SOURCE, file), 'utf8').matchAll(/from '(\.[^']*)\.js'/g)].map(([, path]) =>
    join(dirname(file), `${path}.ts`),
  );

// Lint finds cycles too, but passes over an import that has only types.
test('no files import each other, even for types', () => {
  const done = new Set();
  const cycles = [];
  function visit(file, path) {
    if (path.includes(file)) return cycles.push([...path.slice(path.indexOf(file)), file]);
    if (done.has(file)) return;
    for (const next of importsOf(file)) visit(next, [...path, file]);
    done.add(file);
  }
  for (const file of readdirSync(SOURCE, { recursive: true })) {
    if (file.endsWith('.ts')) visit(file, []);
  }
  expect(done.size).toBeGreaterThan(100);
  expect(cycles).toEqual([]);
});

// Writes docs/reference from the doc comments. With --check it writes nothing, and fails if the
// pages are stale. Either way it fails if TypeDoc warns.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application } from 'typedoc';
import { finishPages } from './reference/pages.mjs';
import { showAsWritten, UNEXPORTED } from './reference/signatures.mjs';
import { ROOT } from './support.mjs';

const FOLDER = join(ROOT, 'docs/reference');

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const OPTIONS = {
  entryPoints: Object.keys(exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => join(ROOT, 'src', path, 'index.ts')),
  tsconfig: join(ROOT, 'tsconfig.json'),
  plugin: ['typedoc-plugin-markdown'],
  logLevel: 'Warn',
  // `npm run lint` checks the types.
  skipErrorChecking: true,
  excludeInternal: true,
  excludeExternals: true,
  intentionallyNotExported: UNEXPORTED,
  disableSources: true,
  readme: 'none',
  router: 'module',
  sort: ['static-first', 'alphabetical'],
  groupOrder: ['Constructors', 'Classes', 'Functions', 'Variables', 'Properties', 'Accessors', '*'],
  hidePageHeader: true,
  hideBreadcrumbs: true,
  expandParameters: true,
  expandObjects: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
};

const pagesIn = (folder) =>
  new Map(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]));

async function generate() {
  const out = mkdtempSync(join(tmpdir(), 'nanospan-reference-'));
  try {
    const app = await Application.bootstrapWithPlugins({ ...OPTIONS, out });
    showAsWritten(app);
    const project = await app.convert();
    if (project) {
      app.validate(project);
      await app.generateOutputs(project);
    }
    if (app.logger.hasErrors() || app.logger.hasWarnings()) {
      throw new Error('TypeDoc has complaints, which are listed above');
    }
    return finishPages(pagesIn(out));
  } finally {
    rmSync(out, { recursive: true });
  }
}

const pages = await generate();

if (process.argv.includes('--check')) {
  const present = pagesIn(FOLDER);
  const stale = [...new Set([...pages.keys(), ...present.keys()])].filter(
    (file) => pages.get(file) !== present.get(file)?.replaceAll('\r\n', '\n'),
  );
  if (stale.length) {
    console.error(`Stale in docs/reference: ${stale.join(', ')}. Run npm run docs.`);
    process.exitCode = 1;
  }
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [file, text] of pages) writeFileSync(join(FOLDER, file), text);
}

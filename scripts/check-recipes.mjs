// Runs the recipes that CI leaves out, as docs/recipes.md has them, with the real packages. It needs
// a build and Chromium. To skip the install, name a node_modules folder that has the packages.
import { join, resolve } from 'node:path';
import { checkDatabases } from './recipes/databases.mjs';
import {
  checkAngularServer,
  checkInBrowser,
  checkSvelteAndSolidServers,
} from './recipes/frameworks.mjs';
import { checkMockTimers } from './recipes/mock-timers.mjs';
import { checkTypes, openProject } from './recipes/project.mjs';
import { checkSerializers, checkServerComponent } from './recipes/serializers.mjs';
import { installApart } from './support.mjs';

const PACKAGES = [
  ...['common', 'compiler', 'core', 'platform-browser', 'platform-server'].map(
    (name) => `@angular/${name}@21`,
  ),
  '@electric-sql/pglite@0.6',
  '@electric-sql/pglite-socket@0.3',
  'bun@1',
  'devalue@6',
  'drizzle-orm@0.45',
  'pg@8',
  'postgres@4',
  'react@19',
  'react-dom@19',
  'react-server-dom-webpack@19',
  'rxjs@7',
  'solid-js@1',
  'superjson@2',
  'svelte@5',
  'zone.js@0.16',
];

const modules = process.argv[2] ? resolve(process.argv[2]) : installApart(...PACKAGES);
const project = openProject(join(modules, '..'));

for (const check of [
  checkTypes,
  checkMockTimers,
  checkSerializers,
  checkServerComponent,
  checkAngularServer,
  checkSvelteAndSolidServers,
  checkInBrowser,
  checkDatabases,
]) {
  await check(project);
  console.log(`${check.name} passed`);
}

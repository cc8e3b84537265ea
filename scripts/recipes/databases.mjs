// Sends -90 minutes through each client, to a PostgreSQL of its own on loopback.
import { deepStrictEqual } from 'node:assert';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { recipe } from './project.mjs';

const [RIGHT, WRONG] = ['-01:30:00', '-00:30:00'];

const IN_BUN = `
  import { SQL } from 'bun';
  import { Duration } from 'nanospan';

  const sql = new SQL(process.argv[2], { max: 1 });
  const send = async (value) => (await sql\`select \${value}::interval as wait\`)[0].wait;
  const wait = Duration.from('-90m');
  console.log(JSON.stringify([await send(wait), await send(wait.toPostgres())]));
  await sql.close();
`;

async function throughBun({ folder, write }, url) {
  const bun = join(folder, 'node_modules/.bin/bun');
  const { stdout } = await promisify(execFile)(bun, [write(IN_BUN), url], { timeout: 30_000 });
  return JSON.parse(stdout);
}

async function checkDrizzle(project, { driver, client, bare }, wait) {
  const { sql } = await project.import('drizzle-orm');
  const { interval, pgTable } = await project.import('drizzle-orm/pg-core');
  const { drizzle } = await project.import(`drizzle-orm/${driver}`);
  const { duration } = await project.load(recipe('Drizzle'));
  const db = drizzle({ client });
  async function store(column, value) {
    const jobs = pgTable('jobs', { wait: column() });
    const [row] = await db.insert(jobs).values({ wait: value }).returning();
    return row.wait;
  }
  deepStrictEqual(
    {
      driver,
      column: await store(interval, wait),
      template: await store(interval, sql`${wait}`),
      asText: await store(interval, sql`${wait.toPostgres()}`),
      recipe: await store(duration, wait),
    },
    { driver, column: bare, template: bare, asText: RIGHT, recipe: wait },
  );
}

export async function checkDatabases(project) {
  const { PGlite, PGLiteSocketServer, Client, postgres, dialect, Duration } = await project.load(`
    export { PGlite } from '@electric-sql/pglite';
    export { PGLiteSocketServer } from '@electric-sql/pglite-socket';
    export { Duration } from 'nanospan';
    export { postgres as dialect } from 'nanospan/dialects';
    export { Client } from 'pg';
    export { default as postgres } from 'postgres';
  `);
  const wait = Duration.from('-90m');
  const db = await PGlite.create();
  await db.exec('create table jobs (wait interval)');
  const send = async (value) => (await db.query('select $1::interval as v', [value])).rows[0].v;
  deepStrictEqual([await send(wait), await send(wait.toPostgres())], [WRONG, RIGHT]);
  deepStrictEqual(dialect.parse(RIGHT), wait);

  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 3 });
  await server.start();
  const url = `postgres://postgres:postgres@${server.getServerConn()}/postgres?sslmode=disable`;
  const [pg, sql] = [new Client(url), postgres(url, { max: 1 })];
  try {
    deepStrictEqual(await throughBun(project, url), [WRONG, RIGHT]);
    await pg.connect();
    for (const connection of [
      { driver: 'pglite', client: db, bare: WRONG },
      { driver: 'node-postgres', client: pg, bare: RIGHT },
      { driver: 'postgres-js', client: sql, bare: WRONG },
    ]) {
      await checkDrizzle(project, connection, wait);
    }
  } finally {
    await Promise.all([pg.end(), sql.end()]);
    await server.stop();
    await db.close();
  }
}

// Takes the built package through both drivers to a PostgreSQL of its own, and prints what came of
// it as JSON. It is a program apart because Jest cannot load PGlite. Its arguments are durations.
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { Duration } from 'nanospan';
import { postgres as dialect } from 'nanospan/dialects';
import pg from 'pg';
import postgres from 'postgres';

const STYLES = ['postgres', 'postgres_verbose', 'sql_standard', 'iso_8601'];
const values = process.argv.slice(2).map(Duration.from);

const db = await PGlite.create();
const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 2 });
await server.start();
const url = `postgres://postgres:postgres@${server.getServerConn()}/postgres?sslmode=disable`;

function read(interval, options) {
  const result = Duration.safeParse(interval, options);
  return result.ok ? `${result.duration}` : result.issues[0].code;
}

/** For each style and value: the server's own count of seconds, and the value as it came back. */
async function roundTrips(setStyle, select) {
  const trips = {};
  for (const style of STYLES.toReversed()) {
    await setStyle(`set IntervalStyle = ${style}`);
    trips[style] = [];
    for (const value of values) {
      const { seconds, span } = await select(value);
      trips[style].push({ seconds, back: read(span) });
    }
  }
  return trips;
}

async function throughPg() {
  const client = new pg.Client(url);
  await client.connect();
  const first = async (...query) => (await client.query(...query)).rows[0];
  const cast = async (text) => (await first('select $1::interval as span', [text])).span;
  const select = 'select $1::interval as span, extract(epoch from $1::interval)::text as seconds';
  const setStyle = (command) => client.query(command);
  const results = {
    trips: await roundTrips(setStyle, (value) => first(select, [value])),
    array: (await first('select $1::interval[] as spans', [values])).spans.map(read),
    mixed: read(await cast('-1 day +2 hours')),
    months: read(await cast('1 mon 2 days')),
    commonMonths: read(await cast('1 mon 2 days'), { unitLengths: 'common' }),
    fromToString: read(await cast(Duration.from('-90m').toString())),
    fromToISO: await cast(Duration.from('-90m').toISO()).then(read, () => 'refused'),
  };
  client.setTypeParser(pg.types.builtins.INTERVAL, dialect.parse);
  results.parsedTrips = await roundTrips(setStyle, (value) => first(select, [value]));
  await client.end();
  return results;
}

async function throughPostgres() {
  const interval = {
    to: 1186,
    from: [1186],
    serialize: (value) => Duration.from(value).toPostgres(),
    parse: dialect.parse,
  };
  const sql = postgres(url, { max: 1, types: { interval } });
  const trips = await roundTrips(sql.unsafe, async (value) => {
    const [row] = await sql`select ${value}::interval as span,
      extract(epoch from ${sql.typed.interval(value)})::text as seconds`;
    return row;
  });
  await sql.end();
  return { trips };
}

console.log(JSON.stringify({ pg: await throughPg(), postgres: await throughPostgres() }));
await server.stop();
await db.close();

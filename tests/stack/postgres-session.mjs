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

const AGE = "age(date '2024-03-03', date '2024-02-01')";

/** How each way to select a gap of a month and two days comes back. */
async function ages(select) {
  return {
    whole: await select(AGE).then(read, ({ code }) => code),
    subtracted: read(await select("timestamp '2024-03-03' - timestamp '2024-02-01'")),
    asText: `${dialect.parse(await select(`${AGE}::text`), { unitLengths: 'common' })}`,
  };
}

const NESTED = "array[array[interval '-90 min', null], array[interval '26 hours', interval '0']]";

async function nestedArrays(setStyle, select) {
  const arrays = {};
  for (const style of STYLES) {
    await setStyle(`set IntervalStyle = ${style}`);
    arrays[style] = (await select(NESTED)).map((row) => row.map((span) => span && read(span)));
  }
  return arrays;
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
  const parseTextArray = pg.types.getTypeParser(1009);
  const parseItems = (item) =>
    Array.isArray(item) ? item.map(parseItems) : item && dialect.parse(item);
  client.setTypeParser(1187, (text) => parseItems(parseTextArray(text)));
  const one = async (expression) => (await first(`select ${expression} as span`)).span;
  results.ages = await ages(one);
  results.arrays = await nestedArrays(setStyle, one);
  results.parsedTrips = await roundTrips(setStyle, (value) => first(select, [value]));
  await client.end();
  return results;
}

async function throughPostgres() {
  const interval = {
    to: 1186,
    from: [1186],
    serialize: (value) => (Duration.isDuration(value) ? value.toPostgres() : String(value)),
    parse: dialect.parse,
  };
  const sql = postgres(url, { max: 1, types: { interval } });
  const trips = await roundTrips(sql.unsafe, async (value) => {
    const [row] = await sql`select ${value}::interval as span,
      extract(epoch from ${sql.typed.interval(value)})::text as seconds`;
    return row;
  });
  const others = [];
  for (const value of ['1 day', 90, '1 month']) {
    others.push((await sql`select ${value}::interval::text as span`)[0].span);
  }
  const one = async (expression) => (await sql.unsafe(`select ${expression} as span`))[0].span;
  await sql`create table waits as select 1 as id, interval '0' as wait`;
  async function updateInBulk(value) {
    const [row] = await sql`update waits set wait = given.wait::interval
      from (values ${sql([[1, value]])}) as given (id, wait)
      where waits.id = given.id::int returning waits.wait`;
    return read(row.wait);
  }
  const bulk = { bare: await updateInBulk(Duration.from('-90m')), asText: [] };
  for (const value of values) bulk.asText.push(await updateInBulk(value.toPostgres()));
  const results = {
    trips,
    others,
    bulk,
    ages: await ages(one),
    arrays: await nestedArrays(sql.unsafe, one),
  };
  await sql.end();
  return results;
}

console.log(JSON.stringify({ pg: await throughPg(), postgres: await throughPostgres() }));
await server.stop();
await db.close();

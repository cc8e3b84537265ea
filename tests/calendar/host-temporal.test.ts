const host = globalThis as { Temporal?: unknown };
const own = Object.getOwnPropertyDescriptor(host, 'Temporal');

function loadOn(temporal: unknown) {
  host.Temporal = temporal;
  jest.resetModules();
  return import('../../src/calendar/host-temporal.js');
}

afterEach(() => {
  delete host.Temporal;
  if (own) Object.defineProperty(host, 'Temporal', own);
});

test("a host's Temporal is used as it is", async () => {
  const temporal = { Now: {} };
  expect((await loadOn(temporal)).Temporal).toBe(temporal);
});

test('a host with no Temporal is refused at each use, until a global one is loaded', async () => {
  const { Temporal } = await loadOn(undefined);
  expect('Now' in Temporal).toBe(false);
  expect(() => Temporal.Now).toThrow(/^This host has no Temporal; remove the native-temporal/);
  const Now = {};
  host.Temporal = { Now };
  expect('Now' in Temporal).toBe(true);
  expect(Temporal.Now).toBe(Now);
});

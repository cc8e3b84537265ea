// The class's arithmetic, comparisons and totals, with usual arguments and with those that a caller
// such as `map` adds.
const UNITS = ['Microseconds', 'Milliseconds', 'Seconds', 'Minutes', 'Hours', 'Days', 'Weeks'];
const BINARY = `add subtract saturatingSubtract ratio remainder equals isLessThan isLessThanOrEqual
  isGreaterThan isGreaterThanOrEqual round ceil`.split(/\s+/);
const PASSED_ALONG = [undefined, 0, 2, null, true, [], 'key'];
const ROUNDINGS = ['ceil', 'halfEven', {}, { roundingMode: 'floor' }, { unitLengths: 'work' }];
const PARSE_OPTIONS = [{}, { defaultUnit: 's' }, { unitLengths: 'work' }, { max: '1h' }];

export function* cases(random) {
  const pick = (items) => items[random(items.length)];
  const number = () => pick([1, -1]) * random(pick([3, 1e3, 2e9])) * pick([1, 1, 0.5, 0.001, 1e7]);
  const nanoseconds = () => BigInt(Math.trunc(number())) * pick([1n, 1_000_000n, 999_999_937n]);
  const amount = () => pick([number(), random(99), random(99), undefined]);
  const fields = () =>
    Object.fromEntries(
      Array.from({ length: random(4) }, () => [pick(['d', 'hours', 's', 'ns', 'y']), amount()]),
    );
  const input = () =>
    pick([number, nanoseconds, fields, () => `${random(99)}d`, () => pick([Infinity, NaN, []])])();
  const instant = () => pick([number(), new Date(number()), { epochNanoseconds: nanoseconds() }]);

  for (let i = 0; i < 2000; i++) {
    const x = nanoseconds();
    const method = (name, ...args) => ({
      name,
      args: [x, ...args],
      call: ({ Duration }) => Duration.from(x)[name](...args),
    });
    const onClass = (name, ...args) => ({
      name,
      args,
      call: ({ Duration }) => Duration[name](...args),
    });
    yield method(pick(BINARY), input(), pick(PASSED_ALONG));
    yield method(pick(['clamp', 'isBetween']), input(), input());
    yield method(pick(['multiply', 'divide']), number(), pick([undefined, 'floor', 'halfEven']));
    yield method(`add${pick(UNITS)}`, number());
    yield method(`to${pick(UNITS)}`, pick([...PASSED_ALONG, ...ROUNDINGS]));
    yield method('total', pick(['d', 's']), pick([...PASSED_ALONG, ...ROUNDINGS]));
    yield method(pick(['toParts', 'toClock']));
    yield method(pick(['addTo', 'subtractFrom']), instant());
    yield onClass(pick(UNITS).toLowerCase(), number());
    yield onClass('between', instant(), instant());
    yield onClass(pick(['min', 'max', 'compare']), input(), input());
    yield onClass('sum', [input(), input()], pick([...PASSED_ALONG, ...PARSE_OPTIONS]));
    yield onClass('from', fields(), pick([undefined, { ifEmpty: '30s' }, ...PARSE_OPTIONS]));
  }
}

const hasKeys = (options) => typeof options === 'object' && Object.keys(options ?? {}).length > 0;

export const CORRECTIONS = [
  {
    since: '0.2.0',
    why: 'total takes roundingMode',
    covers: ({ name, args }) => name === 'total' && !!args[2]?.roundingMode,
  },
  {
    since: '0.2.0',
    why: "unitLengths takes 'work', so the fault in the input is named",
    covers: ({ args, before }) =>
      args.at(-1)?.unitLengths === 'work' && before === 'throws invalid-argument',
  },
  {
    since: '0.3.0',
    why: 'A word after a number is taken for its unit, and refused',
    covers: ({ args, after }) => args.at(-1) === 'key' && after === 'throws invalid-argument',
  },
  {
    since: '1.0.0',
    why: 'Infinity is taken as a bound, so the fault in the next argument is named',
    covers: ({ args, before }) => args.includes(Infinity) && before === 'throws invalid-argument',
  },
  {
    since: '1.0.0',
    why: 'toSeconds and its kin take a rounding mode, or the options of total',
    covers: ({ name, args }) =>
      UNITS.some((unit) => name === `to${unit}`) &&
      (typeof args[1] === 'string' || hasKeys(args[1])),
  },
  {
    since: '1.0.0',
    why: 'Duration.sum takes the options of from',
    covers: ({ name, args }) => name === 'sum' && hasKeys(args[1]),
  },
  {
    since: '1.0.0',
    why: 'Fields that are all undefined give ifEmpty',
    covers: ({ name, args: [fields, options], after }) =>
      name === 'from' &&
      hasKeys(fields) &&
      Object.values(fields).every((value) => value === undefined) &&
      after === options?.ifEmpty,
  },
];

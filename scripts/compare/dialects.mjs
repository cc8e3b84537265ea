// Calls of every dialect, for comparing two builds, and the differences that are intended.
import { unchanged, varied } from './ordinary-text.mjs';

const ROUNDS = 500;

const words = (text) => text.split(' ');
const pick = (random, choices) => choices[random(choices.length)];
const digits = (random, count) => Array.from({ length: count }, () => random(10)).join('');
const repeat = (random, most, part, separators = ['']) =>
  Array.from(
    { length: 1 + random(most) },
    (_, i) => (i ? pick(random, separators) : '') + part(),
  ).join('');

const UNIT_WORDS = {
  go: words('h m s ms us µs ns d H'),
  prometheus: words('y w d h m s ms us'),
  protobuf: words('s s s s ms'),
  systemd: words('y M month w d days h hr hours m min minutes s sec ms msec us usec mins'),
  pandas: words('W d D day days h H hr hours m min T M s S sec ms L milli us U micros weeks'),
  postgres: words(
    'c decades y yrs mon months w weeks d day days h hr HOURS m M min s secs ms mseconds us usec mo',
  ),
};

/** Text in and near a system's grammar. Its fractions are ones that every system reads exactly. */
export function typedText(name, random) {
  const any = (...choices) => pick(random, choices);
  const sign = () => any('', '', '', '', '', '-', '-', '+');
  const whole = () => `${random(any(3, 13, 30, 100, 1000))}`;
  const fraction = () => any('', '', '', '', '.5', '.25', '.50');
  const number = () => (random(20) ? whole() + fraction() : any('.5', '5.', '1,5', '1,000'));
  const sixty = () => `${random(62)}`.padStart(any(2, 2, 1), '0');
  const clock = () => `${random(any(24, 24, 200))}:${repeat(random, 2, sixty, [':'])}${fraction()}`;
  const term = (gap = any('', ' ')) => number() + gap + pick(random, UNIT_WORDS[name]);
  const fields = (letters) =>
    [...letters]
      .map((letter) => (random(3) ? '' : any('', '', '', sign()) + number() + letter))
      .join('');
  const iso = () =>
    `${sign()}P${fields(any('D', 'D', 'WD', 'YMWD'))}${any('', `T${fields('HMS')}`, `T${whole()}S`)}`;
  const alternative = () =>
    `P${any('', digits(random, 8), repeat(random, 3, whole, ['-']))}` +
    any(
      '',
      `T${clock()}`,
      `T${digits(random, 6)}${fraction()}`,
      `T${number()}`,
      `T${fields('HMS')}`,
    );
  const postgresField = () =>
    any(sign(), sign(), '', '- ') +
    any(term, term, term, clock, number, () => `${whole()}-${random(13)}`)();
  const compact = () => sign() + repeat(random, 3, () => term(''));
  const forms = {
    go: [compact],
    prometheus: [compact],
    protobuf: [() => sign() + term('')],
    java: [iso],
    systemd: [() => repeat(random, 3, () => any(term, term, number)(), ['', ' ', ' ', ' +'])],
    python: [
      iso,
      () => sign() + any(clock, number)(),
      () =>
        sign() +
        whole() +
        any(' ', ' day, ', ' days, ', ' days ') +
        sign() +
        any(clock, clock, whole)(),
    ],
    pandas: [
      iso,
      () => sign() + any(clock, whole)(),
      () => any(sign(), '- ') + repeat(random, 3, term, ['', ' ', ', ', ' +', ' -']),
      () => sign() + term() + any(' ', ', ', ' +', ' -', '') + clock(),
    ],
    dotnet: [
      iso,
      () => sign() + any('', `${whole()}.`, `${whole()}:`) + any(clock, clock, whole)(),
    ],
    postgres: [
      any(iso, alternative),
      () =>
        any('', '', '@ ') +
        repeat(random, 3, postgresField, [' ', ' ', ', ', ',', '']) +
        any('', '', ' ago'),
    ],
  };
  return pick(random, forms[name])();
}

/** A text with one character put in, taken out or replaced. */
function mistyped(text, random) {
  const at = random(text.length + 1);
  return text.slice(0, at) + pick(random, ['', ...' ,.:-+_09TPdsM']) + text.slice(at + random(2));
}

function randomValue(random) {
  const step = pick(random, [1n, 100n, 1000n, 10n ** 6n, 10n ** 9n, 86_400n * 10n ** 9n]);
  return (BigInt(digits(random, 1 + random(26))) / step) * step * pick(random, [1n, 1n, -1n]);
}

function randomOptions(random) {
  if (!random(3)) return undefined;
  const lengths = [undefined, 'common', 'common', 'julian', { day: '8h', week: '40h' }];
  const modes = [undefined, undefined, ...words('trunc floor ceil expand halfExpand halfEven')];
  return { unitLengths: pick(random, lengths), roundingMode: pick(random, modes) };
}

const NAMES = words('go java python pandas dotnet postgres systemd prometheus protobuf');

export function* cases(random) {
  for (let round = 0; round < ROUNDS; round++) {
    for (const dialect of NAMES) {
      const options = randomOptions(random);
      const calling = (method, input) => ({
        name: `${dialect}.${method}`,
        args: [input, options],
        call: (lib) => lib[dialect][method](input, options),
      });
      const text = typedText(dialect, random);
      const value = randomValue(random);
      yield calling('parse', text);
      yield calling('parse', mistyped(text, random));
      yield calling('format', `${value}ns`);
      yield {
        name: `${dialect}.parse of format`,
        args: [`${value}ns`, options],
        call: (lib) => lib[dialect].parse(lib[dialect].format(value, options), options),
      };
    }
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const dialect of NAMES) {
      const typed = typedText(dialect, random);
      const listed = pick(random, ['0:00', '2 mins 30', '2h:21m', '3 day(s)', '7.1e-05']);
      for (const text of [mistyped(typed, random), varied(typed, random), listed]) {
        yield unchanged(`${dialect}.parse`, [text], (lib) => lib[dialect].parse(text));
      }
    }
  }
}

const isRefusal = (result) => result.startsWith('throws');

export const CORRECTIONS = [
  {
    since: '0.2.0',
    why: 'PostgreSQL refuses a third number joined to years-months, as in "1-2-3"',
    covers: ({ name, args: [text], after }) =>
      name === 'postgres.parse' && /\d-\d+-/.test(text) && after === 'throws syntax',
  },
  {
    since: '0.2.0',
    why: 'PostgreSQL refuses a zone, a range or a second fraction after a clock, as in "1:30-5"',
    covers: ({ name, args: [text], after }) =>
      name === 'postgres.parse' &&
      /:[\d.,_]+[+-][\d.:]+\s*(?:ago\s*)?$|:\d+[.,][\d_]+\./i.test(text) &&
      after === 'throws syntax',
  },
  {
    since: '0.2.0',
    why: "A TimeSpan's day is 24 hours, whatever unitLengths says",
    covers: ({ name, args: [, options], before, after }) =>
      name.startsWith('dotnet.parse') &&
      options?.unitLengths?.day !== undefined &&
      !isRefusal(before) &&
      (!isRefusal(after) || after === 'throws out-of-range'),
  },
  {
    since: '0.2.0',
    why: 'A form that is now known is refused for its own fault, and no longer as bad syntax',
    covers: ({ name, before, after }) =>
      /^(?:python|pandas|dotnet|postgres|protobuf)\.parse$/.test(name) &&
      before === 'throws syntax' &&
      isRefusal(after),
  },
  {
    since: '0.2.0',
    why: "PostgreSQL's commas, spaced signs and own units no longer hide a fault that follows",
    covers: ({ name, args: [text], before, after }) =>
      name === 'postgres.parse' &&
      /,|[+-]\s|\d\.\s|[\d\s](?:dec|c|mil|[mu]second)/i.test(text) &&
      /^throws (?:unknown|calendar)-unit$/.test(before) &&
      isRefusal(after),
  },
];

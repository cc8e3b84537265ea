import { compile, errorsIn } from '../compile.js';

test('a result has the type of the When that was given', () => {
  const { program, modules } = compile([
    `import { addCalendar, datesBetween, parseDate, Recurrence, startOf, timeAgo, toTemporal } from 'nanospan/calendar';
    import { Temporal } from 'temporal-polyfill';
    declare const text: string, zoned: Temporal.ZonedDateTime, date: Temporal.PlainDate;
    addCalendar('2024', '1d') satisfies string;
    addCalendar(new Date(), '1d') satisfies Date;
    addCalendar(0, '1d') satisfies number;
    addCalendar(zoned, Temporal.Duration.from('P1D')) satisfies Temporal.ZonedDateTime;
    startOf(date, 'week') satisfies Temporal.PlainDate;
    datesBetween(text, text) satisfies string[];
    Recurrence.from({ start: new Date(), every: '1d' }).after(text) satisfies Date;
    Recurrence.from(Recurrence.from({ start: new Date(), every: '1d' })).at(1) satisfies Date;
    toTemporal('2024-01-01') satisfies Temporal.PlainDate;
    toTemporal('2024-01-01T09:05') satisfies Temporal.PlainDateTime;
    toTemporal('2024-01-01T09:05-05:00') satisfies Temporal.ZonedDateTime;
    toTemporal('09:05') satisfies Temporal.PlainTime;
    startOf(parseDate(text, 'y'), 'day');
    parseDate(text, 'y').year satisfies number | undefined;
    const fields = { year: 2024, month: 1, day: 31 };
    declare const hour: number | undefined;
    addCalendar(fields, '1h') satisfies string;
    datesBetween(fields, date) satisfies string[];
    Recurrence.from({ start: fields, every: '1d' }).after(fields, { count: 2 }) satisfies string;
    parseDate(text, 'd', { reference: fields });
    toTemporal(fields) satisfies Temporal.PlainDate;
    toTemporal({ ...fields, minute: 5 }) satisfies Temporal.PlainDateTime;
    toTemporal(zoned) satisfies Temporal.ZonedDateTime;
    toTemporal(new Date()) satisfies Temporal.ZonedDateTime;
    [text].map(Recurrence.from({ start: text, every: '1d' }).after);
    timeAgo(text, { largestUnit: 'day', calendarDays: true }) satisfies string;
    // @ts-expect-error: the hour may be there
    toTemporal({ ...fields, hour }) satisfies Temporal.PlainDate;
    // @ts-expect-error: fields need a day
    toTemporal({ year: 2024, month: 1 });
    // @ts-expect-error: the text may be a time alone
    toTemporal(text).year satisfies number;
    // @ts-expect-error: a date may gain a time
    addCalendar(date, '1h') satisfies Temporal.PlainDate;`,
  ]);
  expect(errorsIn(program, modules[0])).toEqual([]);
});

import { createEnv } from '@t3-oss/env-core';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import * as v from 'valibot';
import { z } from 'zod';
import { createParser, Duration } from '../../src/index.js';
import { examples, outcome } from '../helpers.js';

describe('the joints', () => {
  examples([
    [() => createParser({ max: '1h' })['~standard'].validate('90s').value, '1m30s'],
    [() => createParser({ max: '1h' })['~standard'].validate('2h').issues.length, 1],
    [() => createParser()['~standard'].validate(Symbol()).issues.length, 1],
    [() => createParser({ max: '1d' })['~standard'].validate({}).issues.length, 1],
    [() => createParser({ ifEmpty: '1m' })['~standard'].validate(Object.create(null)).value, '1m'],
    [() => createParser()['~standard'].validate({ hours: 0 }).value, '0s'],
    [() => createParser()['~standard'].version, 1],
    [() => createParser({ ifEmpty: '1m' }).safeParse(undefined).duration, '1m'],
    [() => ['1s', '1x'].map(createParser().safeParse).map(({ ok }) => ok), [true, false]],
    [
      () => JSON.parse(JSON.stringify(Duration.safeParse('1s 5x'))).tokens[0].nanoseconds,
      '1000000000',
    ],
    [() => JSON.parse(JSON.stringify(createParser().safeParse('-90m'))).duration, '-PT1H30M'],
    [() => new Duration(1500n), '1us500ns'],
    [() => new Duration(1500), 'throws invalid-argument'],
    [() => new Duration(2n ** 100n), 'throws out-of-range'],
    [() => Duration.from('-26h30m').toPostgres(), '-26:30:00'],
  ]);
});

const timeout = createParser({ defaultUnit: 's', ifEmpty: '30s', min: '1s', max: '10m' });

const zodSchema = z.object({
  TIMEOUT: z
    .string()
    .optional()
    .transform((text, context) => {
      const result = timeout.safeParse(text);
      if (result.ok) return result.duration;
      for (const { message } of result.issues) context.addIssue({ code: 'custom', message });
      return z.NEVER;
    })
    .pipe(z.instanceof(Duration)),
});

const valibotSchema = v.object({
  TIMEOUT: v.pipe(
    v.optional(v.string(), ''),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      const result = timeout.safeParse(dataset.value);
      if (result.ok) return result.duration;
      for (const { message } of result.issues) addIssue({ message });
      return NEVER;
    }),
    v.instance(Duration),
  ),
});

describe.each([
  ['zod', (env) => zodSchema.parse(env)],
  ['valibot', (env) => v.parse(valibotSchema, env)],
  [
    't3-env',
    (runtimeEnv) =>
      createEnv({
        server: { TIMEOUT: timeout },
        runtimeEnv,
        onValidationError([{ path, message }]) {
          throw new Error(`${path}: ${message}`);
        },
      }),
  ],
])('%s', (_, read) => {
  test.each([
    [{}, '30s'],
    [{ TIMEOUT: '' }, '30s'],
    [{ TIMEOUT: '90' }, '1m30s'],
    [{ TIMEOUT: '10 minutes' }, '10m'],
  ])('reads %j as %s', (env, text) => {
    expect(read(env).TIMEOUT).toBeInstanceOf(Duration);
    expect(outcome(() => read(env).TIMEOUT)).toBe(text);
  });

  test.each([
    ['11m', /10m/],
    ['999ms', /1s/],
    ['2 mintues', /did you mean/],
  ])('refuses %s with our message', (TIMEOUT, message) => {
    expect(() => read({ TIMEOUT })).toThrow(message);
  });
});

test('a tRPC procedure gets a Duration, and refuses bad input and a missing body', async () => {
  const t = initTRPC.create();
  const procedure = t.procedure
    .input(createParser({ max: '1h' }))
    .query(({ input }) => input.toSeconds());
  const { wait } = t.router({ wait: procedure }).createCaller({});
  await expect(wait('90s')).resolves.toBe(90);
  for (const input of ['2h', {}, undefined]) {
    await expect(wait(input)).rejects.toMatchObject({ code: 'BAD_REQUEST' });
  }
});

test("a TanStack Form field shows a parser's message", () => {
  // A form starts a timer that would outlive the test.
  jest.useFakeTimers();
  const form = new FormApi({ defaultValues: { timeout: '30s' } });
  const onChange = ({ value }) => timeout['~standard'].validate(value).issues?.[0].message;
  const field = new FieldApi({ form, name: 'timeout', validators: { onChange } });
  const unmount = [form.mount(), field.mount()];
  const errorsAfter = (text) => (field.handleChange(text), field.state.meta.errors);
  expect(errorsAfter('2 mintues')).toEqual([expect.stringContaining('did you mean')]);
  expect(errorsAfter('2 minutes')).toEqual([]);
  for (const stop of unmount) stop();
  jest.useRealTimers();
});

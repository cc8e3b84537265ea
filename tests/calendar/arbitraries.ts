import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';

/** Changes of offset: ordinary ones, at midnight, of half an hour, off the hour, and of a whole day. */
export const CHANGES = [
  '2024-03-31T01:00Z[Europe/Paris]',
  '2024-10-27T01:00Z[Europe/Paris]',
  '2018-11-04T03:00Z[America/Sao_Paulo]',
  '2019-02-17T02:00Z[America/Sao_Paulo]',
  '2024-11-03T05:00Z[America/Havana]',
  '2024-04-06T15:00Z[Australia/Lord_Howe]',
  '2024-10-05T15:30Z[Australia/Lord_Howe]',
  '2024-09-28T14:00Z[Pacific/Chatham]',
  '2011-12-30T10:00Z[Pacific/Apia]',
].map((text) => Temporal.ZonedDateTime.from(text));

/** Times within hours, days or decades of such a change. */
export function zonedTimes() {
  const minutes = fc
    .constantFrom(200, 5000, 2e7)
    .chain((reach) => fc.integer({ min: -reach, max: reach }));
  return fc
    .tuple(fc.constantFrom(...CHANGES), minutes, fc.constantFrom(0, 1_234_567_891))
    .map(([change, minutes, nanoseconds]) => change.add({ minutes }).add({ nanoseconds }));
}

import type { FixedUnitName } from '../core/units.js';

/** Each choice of one or more of the symbols, in their order. */
type Terms<Symbols, Joint extends string> = Symbols extends [
  infer First extends string,
  ...infer Rest,
]
  ? `${number}${First}` | `${number}${First}${Joint}${Terms<Rest, Joint>}` | Terms<Rest, Joint>
  : never;

type Symbols = ['w', 'd', 'h', 'm', 's', 'ms'];

/**
 * Text whose units the compiler has checked, for a field of a settings type: `'0'`, one term with
 * any lower-case fixed unit, or terms with `w d h m s ms`, largest first. It does not check the
 * numbers.
 * @see `DurationLiteral` in `nanospan`, which checks more, but only in a parameter.
 * @example
 * import type { DurationString } from 'nanospan';
 * const settings: { timeout: DurationString } = { timeout: '1m 30s' };
 * Duration.from(settings.timeout) // => '1m30s'
 */
export type DurationString =
  | '0'
  // The spaces are for templates such as `${n} hours`. In a literal, `${number}` takes them itself.
  | `${number}${'' | ' '}${FixedUnitName}`
  | Terms<Symbols, ''>
  | Terms<Symbols, ' '>;

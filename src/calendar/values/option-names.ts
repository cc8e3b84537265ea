import type { OptionNames } from '../../core/options.js';

/** The names of a call's options, from a record that fails to compile if it lacks one. */
export function optionNames<Options>(
  all: Readonly<Record<keyof Options, true>>,
): OptionNames<Options> {
  return Object.keys(all) as (keyof Options & string)[];
}

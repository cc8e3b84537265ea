import { invalid } from '../core/faults.js';

/**
 * The shortest form of a clock, which grows to the left as needed, up to hours. The shapes are
 * `m:ss`, `mm:ss`, `h:mm:ss`, `hh:mm:ss`, `s` and `ss`, each with up to nine decimals (`.SSS`), and
 * `h:mm` and `hh:mm`. Any other text is refused.
 */
export type ClockShape =
  | 'm:ss'
  | 'mm:ss'
  | 'h:mm:ss'
  | 'hh:mm:ss'
  | 'h:mm'
  | 'hh:mm'
  | 's'
  | 'ss'
  | 'm:ss.S'
  | 'm:ss.SS'
  | 'm:ss.SSS'
  | 's.S'
  | 's.SSS'
  // Allows any other string, and keeps those above as completions.
  | (string & {});

/** A shape, checked and taken apart. */
export interface ClockLayout {
  /**
   * The letters that the shape has for hours, minutes and seconds: `[0, 1, 2]` for `m:ss`, and
   * `[1, 2]` for `h:mm`. A field with none is written only if it is needed.
   */
  readonly widths: readonly number[];
  readonly decimals: number;
  /** The nanoseconds of one in the last place. */
  readonly step: number;
}

const SHAPE = /^(hh?:mm|(hh?:mm:ss|mm?:ss|ss?)(\.S{1,9})?)$/;

/** It holds at most the 62 shapes that there are. */
const layouts: Map<string, ClockLayout> = /* @__PURE__ */ new Map();

function readShape(shape: string): ClockLayout {
  if (typeof shape !== 'string' || !SHAPE.test(shape)) {
    invalid('shape', 'like m:ss, hh:mm:ss, h:mm or s.SSS', shape);
  }
  const countOf = (letter: string): number => shape.split(letter).length - 1;
  const decimals = countOf('S');
  const hasSeconds = shape.includes('s');
  const widths = [...(hasSeconds ? 'hms' : 'hm')].map(countOf);
  const layout = { widths, decimals, step: hasSeconds ? 10 ** (9 - decimals) : 6e10 };
  layouts.set(shape, layout);
  return layout;
}

export function clockLayoutOf(shape: string): ClockLayout {
  return layouts.get(shape) ?? readShape(shape);
}

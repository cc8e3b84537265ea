import fc from 'fast-check';
import { nanoseconds } from '../helpers.js';

/** The places at which a unit starts or a half is rounded, and a hair to either side. */
const edges = fc
  .tuple(
    fc.constantFrom(
      1e-6,
      1e-3,
      0.1,
      1,
      10,
      100,
      1e3,
      6e4,
      36e5,
      864e5,
      6048e5,
      26298e5,
      315576e5,
      25245e5,
    ),
    fc.oneof(fc.nat(125), fc.constant(1999)),
    fc.constantFrom(0, 0, -4e-7, -5e-7, -6e-7, 5e-7, -1, 1),
    fc.constantFrom(1, -1),
  )
  .map(([unit, halves, hair, sign]) => sign * ((unit * halves) / 2 + hair));

export const milliseconds = fc.oneof(
  edges,
  edges,
  fc.double(),
  nanoseconds().map((x) => Number(x) / 1e6),
);

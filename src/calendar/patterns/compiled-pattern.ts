import { boundedCache, type Cache } from '../../core/cache.js';
import { withoutSlips } from './letter-slips.js';
import { DATE_LETTERS } from './numeric-fields.js';
import { type Piece, piecesOf, uses, ZONE_LETTERS } from './pieces.js';

/** A pattern that has been checked, and what its letters call for. */
export interface CompiledPattern {
  readonly pieces: readonly Piece[];
  readonly hasDate: boolean;
  readonly hasEra: boolean;
  /** Whether it shows an offset or a zone's name. */
  readonly hasZone: boolean;
  readonly hasZoneName: boolean;
}

const patterns: Cache<string, CompiledPattern> = /* @__PURE__ */ boundedCache(200);

function compile(pattern: string): CompiledPattern {
  const pieces = withoutSlips(piecesOf(pattern));
  return {
    pieces,
    hasDate: uses(pieces, DATE_LETTERS),
    hasEra: uses(pieces, 'G'),
    hasZone: uses(pieces, ZONE_LETTERS),
    hasZoneName: uses(pieces, 'zvV'),
  };
}

export function compiled(pattern: string): CompiledPattern {
  return patterns(pattern, compile);
}

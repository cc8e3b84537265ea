import { sweep } from '../helpers.js';

const HUMANIZE_DURATION =
  'af am ar az bg bn ca ckb cs cy da de el en eo es et eu fa fi fo fr he hr hi hu id is it ja km kn ko ku lo lt lv mk mn mr ms nl nn no pl pt ro ru sq sr sr_Latn ta te tg uk ur sk sl sv sw tr th uz uz-Cyrl vi zh_CN zh_TW';
const OTHERS =
  'ak ar-EG az ce chr de-CH dz ee en-GB en-IN es-MX ff-Adlm fr-CA ga gd gu ha hy jgo ka kk ky mi ml mt my ne pa ps pt-PT qu ti si so sr-Latn syr tok yi yo zh-u-nu-hanidec';

export const LOCALES = `${HUMANIZE_DURATION} ${OTHERS}`.split(' ');

/**
 * All of `LOCALES` in CI. A quick run keeps a tenth, with Arabic for its duals, Spanish for its "a",
 * Swahili for its units before numbers, and Turkish for its "h" that is a week.
 */
export const SWEPT_LOCALES = sweep(LOCALES, ['ar', 'es', 'sw', 'tr']);

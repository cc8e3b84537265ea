import { isWithinOneEdit } from '../core/options.js';

function bare(word: string): string {
  return word.toLowerCase().replace(/[-_ "]/g, '');
}

/** The word that was likely meant, if any is near. */
export function nearestWord(typed: string, words: readonly string[]): string | undefined {
  const given = bare(typed);
  const tests = [
    (word: string) => word === given,
    (word: string) => given.length > 2 && word.length > 1 && isWithinOneEdit(given, word),
    (word: string) => given.length > 2 && word.startsWith(given),
    (word: string) => word.length > 2 && given.startsWith(word),
  ];
  for (const isNear of tests) {
    const meant = words.find((word) => isNear(bare(word)));
    if (meant) return meant;
  }
  return undefined;
}

/** The end of a message that offers the word that was likely meant, or nothing if none is near. */
export function didYouMean(typed: string, words: readonly string[]): string {
  const meant = nearestWord(typed, words);
  return meant ? `; did you mean ${meant}?` : '';
}

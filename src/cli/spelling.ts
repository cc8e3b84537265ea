import { isWithinOneEdit } from '../core/slips.js';

function plain(word: string): string {
  return word.toLowerCase().replace(/[-_ "]/g, '');
}

/** The end of a message that offers the word that was likely meant, or nothing if none is near. */
export function didYouMean(typed: string, words: readonly string[]): string {
  const given = plain(typed);
  const tests = [
    (word: string) => word === given,
    (word: string) => given.length > 2 && word.length > 1 && isWithinOneEdit(given, word),
    (word: string) => given.length > 2 && word.startsWith(given),
    (word: string) => word.length > 2 && given.startsWith(word),
  ];
  for (const isNear of tests) {
    const meant = words.find((word) => isNear(plain(word)));
    if (meant) return `; did you mean ${meant}?`;
  }
  return '';
}

/**
 * How metrics.json stays small. Marks are left out. A letter as wide as its plain letter is `=`.
 * Any other width is two digits of base 36, in 512ths of an em.
 */
const STEPS = 512;

export function spell(ems: number): string {
  return Math.round(ems * STEPS)
    .toString(36)
    .padStart(2, '0');
}

export function unspell(digits: string): number {
  return parseInt(digits, 36) / STEPS;
}

export function isWidthless(character: string): boolean {
  return /[\p{Mn}\p{Me}\p{Cf}]/u.test(character);
}

/** `é` gives `e`. */
export function plainLetter(character: string): string {
  return [...character.normalize('NFD')][0] ?? character;
}

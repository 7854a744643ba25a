/** The Report's Appendix II keeps a line of a call number to seven spaces. */
const LINE = 7;

/** Each matches the longest line that ends at its kind of break, in order of priority. */
const CLASS_BREAKS = [/^.+\//, /^.+-/, /^\.?[A-Z]+[^A-Z]+(?=[A-Z])/];
const VOLUME_BREAKS = [/^.+,/, /^.+(?= )/, /^.+\//, /^.+\./, /^.+-/];

/** A letter counts as one space however many marks it carries. */
function spaces(text: string): string[] {
  return text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
}

function divide(text: string, breaks: readonly RegExp[]): string[] {
  const lines: string[] = [];
  let rest = spaces(text);
  while (rest.length > LINE) {
    const full = rest.slice(0, LINE).join('');
    // A line that is filled exactly is not broken sooner: no more lines than necessary.
    const line = rest[LINE] === ' ' ? full : breaks.map((at) => at.exec(full)?.[0]).find(Boolean);
    const hyphenated = line === undefined && /^[\p{L}\p{M}]+$/u.test(full);
    const taken = hyphenated ? LINE - 1 : spaces(line ?? full).length;
    lines.push(rest.slice(0, taken).join('').trimEnd() + (hyphenated ? '-' : ''));
    rest = rest.slice(rest[taken] === ' ' ? taken + 1 : taken);
  }
  return [...lines, rest.join('')].filter(Boolean);
}

/**
 * An LC call number in lines, by Appendix II. In the class and book number a period is a decimal point and opens a
 * line. From the first space after the second line come volumes and dates, where it ends an abbreviation.
 */
export function divideLcNumber(number: string): string[] {
  // The Report's examples close up the space after a period or comma.
  const words = number
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/(?<=[.,]) | (?=\.[A-Z])/g, '')
    .split(' ');
  const lines: string[] = [];
  while (words.length > 0 && lines.length < 2) {
    const parts = words.shift()?.split(/(?<![a-z])(?=\..)|(?=\.[A-Z]\d)|(?<=,)/) ?? [];
    lines.push(...parts.flatMap((part) => divide(part, CLASS_BREAKS)));
  }
  return [...lines, ...divide(words.join(' '), VOLUME_BREAKS)];
}

export function isLcNumber(number: string): boolean {
  return /^[A-Z]{1,3}\d{1,4}(?!\d)/.test(number);
}

/** A library's own number: a line for each word, split only if it is a long LC number, and "v. 2" kept together. */
export function divideLocalNumber(number: string): string[] {
  return number
    .replace(/(?<=\b\p{Ll}{1,4}\.)\s+(?=\d)/gu, '')
    .split(/\s+/)
    .flatMap((word) => (word.length > LINE && isLcNumber(word) ? divideLcNumber(word) : word))
    .filter(Boolean);
}

/** A Dewey class stays whole if it fits, else breaks at the point. The marks that show where to shorten it are dropped. */
export function divideDeweyNumber(number: string): string[] {
  return divideLocalNumber(number).flatMap((word) => {
    if (!/^[A-Za-z]{0,2}\d{3}[/'′]?\.[\d/'′]+$/.test(word)) return [word];
    const digits = word.replace(/[/'′]/g, '');
    return digits.length <= LINE ? [digits] : (digits.match(/^[^.]+|.{1,9}/g) ?? []);
  });
}

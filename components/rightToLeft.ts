const SCRIPTS = ['Hebrew', 'Arabic', 'Syriac', 'Thaana', 'Nko'];
const scripts = (property: string): string => SCRIPTS.map((script) => `\\p{${property}=${script}}`).join('');

const OPENS = new RegExp(`^\\P{L}*[${scripts('sc')}]`, 'u');
// By script extensions, so that a letter which these scripts share, such as the tatweel, is not taken for another's.
const OTHER_LETTER = new RegExp(`[^\\P{L}${scripts('scx')}]`, 'u');

export function opensRightToLeft(text: string): boolean {
  return OPENS.test(text);
}

export function isAllRightToLeft(text: string): boolean {
  return opensRightToLeft(text) && !OTHER_LETTER.test(text);
}

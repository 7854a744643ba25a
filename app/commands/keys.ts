/** The parts of a key event that tell which shortcut it is. */
export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey' | 'isComposing' | 'getModifierState'
>;

const ON_MAC = typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.userAgent);

const KEY_BY_CODE: Record<string, string> = { Slash: '/', Period: '.', Comma: ',', Semicolon: ';', Quote: "'" };
const KEY_LABELS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
  Escape: 'Esc',
};

interface Chord {
  readonly key: string;
  readonly ctrl: boolean;
  readonly meta: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
}

function chordOf(shortcut: string, mac: boolean): Chord {
  const parts = shortcut.split(/\+(?!$)/);
  const key = parts.pop() ?? '';
  const mod = parts.includes('Mod');
  // Option with a character is how a Mac types # and é, so Control stands in for it there.
  const optionTypes = mac && parts.includes('Alt') && !mod && key.length === 1;
  return {
    key,
    ctrl: parts.includes('Ctrl') || (mod && !mac) || optionTypes,
    meta: mod && mac,
    alt: parts.includes('Alt') && !optionTypes,
    shift: parts.includes('Shift'),
  };
}

/** True when the press is part of typing a character: through an IME, a dead key or AltGr (Ctrl+Alt on Windows). */
function isTyping(press: KeyPress, mac: boolean): boolean {
  if (press.isComposing || press.key === 'Process' || press.key === 'Dead') return true;
  if (mac) return press.altKey && !press.metaKey && !press.ctrlKey && press.key.length === 1;
  return press.getModifierState('AltGraph') || (press.ctrlKey && press.altKey && press.key.length === 1);
}

/** What the key is called. A Cyrillic or Greek letter, or the AZERTY top row, goes by its place on the keyboard. */
function namesOf(press: KeyPress): string[] {
  const key = press.key === ' ' ? 'Space' : press.key;
  const [, letter, digit] = /^Key(.)$|^Digit(.)$/.exec(press.code) ?? [];
  const byPlace = digit ?? (/^[ -~]+$/.test(key) ? undefined : (letter ?? KEY_BY_CODE[press.code]));
  return (byPlace ? [key, byPlace] : [key]).map((name) => name.toLowerCase());
}

export function matchesShortcut(press: KeyPress, shortcut: string, mac = ON_MAC): boolean {
  // A browser's autofill sends key events that name no key.
  if (!press.key || isTyping(press, mac)) return false;
  // Alt with the number pad types a character by its number on Windows.
  if (press.altKey && /^Numpad\d/.test(press.code) && /^\d$/.test(press.key)) return false;
  const chord = chordOf(shortcut, mac);
  if (chord.ctrl !== press.ctrlKey || chord.meta !== press.metaKey || chord.alt !== press.altKey) return false;
  // Some layouts need Shift to reach a sign such as the slash.
  const shiftedSign = /^[^\p{L}\d]$/u.test(chord.key) && press.key === chord.key && !chord.shift;
  return (shiftedSign || chord.shift === press.shiftKey) && namesOf(press).includes(chord.key.toLowerCase());
}

/** A shortcut as this computer's keyboard labels it: "Ctrl+Shift+D" or "⇧⌘D". */
export function shortcutLabel(shortcut: string, mac = ON_MAC): string {
  const { key, ctrl, meta, alt, shift } = chordOf(shortcut, mac);
  const held = mac
    ? [ctrl && '⌃', alt && '⌥', shift && '⇧', meta && '⌘']
    : [ctrl && 'Ctrl', alt && 'Alt', shift && 'Shift'];
  return [...held.filter(Boolean), KEY_LABELS[key] ?? (key.length === 1 ? key.toUpperCase() : key)].join(
    mac ? '' : '+',
  );
}

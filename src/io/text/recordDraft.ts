import { isControlTag, type Field, type MarcRecord, type Subfield } from '../../record/record';
import { fold } from '../../record/words';
import { findUnwritable } from '../../rules/unwritable';
import { repaired } from '../iso2709/damage';
import type { Notice } from '../readItem';
import { hasRawBytes, NOT_UTF8, rawAsWindows1252 } from '../decodeText';

const BOOK_LEADER = '00000nam a2200000   4500';

function isSign(text: string): boolean {
  return text.length === 1 && text >= ' ' && text <= '~';
}

/** A record as a text file gives it. Whatever no MARC file could hold is repaired on the way in, with a notice. */
export class RecordDraft {
  private leader?: string;
  private readonly fields: Field[] = [];
  /** By message, so that each is told once. */
  private readonly notices = new Map<string, Notice>();

  tell(rule: string, tag: string, message: string): void {
    if (!this.notices.has(message)) this.notices.set(message, repaired(rule, tag, message));
  }

  skip(text: string): void {
    const words = rawAsWindows1252(text).trim().replace(/\s+/g, ' ');
    const quoted = words.length > 200 ? `${words.slice(0, 200)}…` : words;
    if (words) this.tell('skipped-text', 'LDR', `Text that is no part of a record was skipped: "${quoted}".`);
  }

  /** The text with its raw bytes read as Windows-1252. */
  decoded(text: string): string {
    if (!hasRawBytes(text)) return text;
    this.tell('not-utf8', 'LDR', NOT_UTF8);
    return rawAsWindows1252(text);
  }

  setLeader(found: string): void {
    if (this.leader !== undefined) {
      if (found !== this.leader) this.tell('bad-leader', 'LDR', `A second leader, "${found}", was skipped.`);
      return;
    }
    const kept = found.length > 24 ? found.trim() : found;
    // Trimmed blanks are most often those of the length, in front.
    const whole = kept.length < 24 && /^\D.*4500$/.test(kept) ? kept.padStart(24) : kept.padEnd(24);
    this.leader = whole.slice(0, 24).replace(/[^ -~]/g, ' ');
    if (this.leader === found) return;
    this.tell('bad-leader', 'LDR', `The leader "${found}" is not 24 plain characters, and was made "${this.leader}".`);
  }

  addControl(found: string, value: string): void {
    if (found === 'LDR') return this.setLeader(value);
    const tag = this.tag(found);
    if (isControlTag(tag) || !/\d/.test(tag)) return void this.fields.push({ tag, value: this.text(tag, value) });
    this.tell('missing-code', tag, `Field ${tag} had text in no subfield, which was put in ‡a.`);
    this.addData(tag, ' ', ' ', [{ code: 'a', value }]);
  }

  addData(found: string, ind1: string, ind2: string, parts: readonly Subfield[]): void {
    const tag = this.tag(found);
    if (isControlTag(tag) || tag === 'LDR') {
      this.tell('stray-delimiter', tag, `Field ${tag} cannot have indicators or subfields, so only its text was kept.`);
      return this.addControl(tag, parts.map(({ value }) => value).join(' '));
    }
    const subfields = parts.map(({ code, value }) => ({ code: this.code(tag, code), value: this.text(tag, value) }));
    this.fields.push({ tag, ind1: this.indicator(tag, ind1), ind2: this.indicator(tag, ind2), subfields });
  }

  finish(): { record: MarcRecord; notices: Notice[] } {
    if (this.leader === undefined) this.tell('bad-leader', 'LDR', "The record had no leader, and was given a book's.");
    return { record: { leader: this.leader ?? BOOK_LEADER, fields: this.fields }, notices: [...this.notices.values()] };
  }

  private tag(found: string): string {
    if (/^[!-~]{3}$/.test(found)) return found;
    const digits = /^\s*0*(\d{1,3})\s*$/.exec(found)?.[1];
    const tag = digits?.padStart(3, '0') ?? '999';
    this.tell('bad-tag', tag, `The tag "${found}" is not three digits or letters, and was made ${tag}.`);
    return tag;
  }

  private indicator(tag: string, found: string): string {
    if (isSign(found)) return found;
    const what = found ? `had "${found}" for an indicator` : 'lacked an indicator';
    this.tell('missing-indicator', tag, `Field ${tag} ${what}, which was made blank.`);
    return ' ';
  }

  private code(tag: string, found: string): string {
    if (isSign(found)) return found;
    const plain = fold(found.trim());
    const code = isSign(plain) ? plain : 'a';
    this.tell('bad-code', tag, `Field ${tag} had "${found}" for a subfield code, which was made ‡${code}.`);
    return code;
  }

  private text(tag: string, found: string): string {
    if (!findUnwritable(found, tag)) return found;
    this.tell('control-character', tag, `Field ${tag} had a line break or control character, which was made a space.`);
    return found
      .replace(/^\n[ \t\n]*|\n[ \t]*$/g, '')
      .replace(/\n[ \t\n]*|[\x00-\x1f\ud800-\udfff\p{Noncharacter_Code_Point}]/gu, ' ');
  }
}

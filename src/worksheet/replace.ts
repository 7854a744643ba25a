import { fieldRules } from '../rules/rulebook';
import { compile } from './compile';
import { codePointName, escapeText } from './line/keyedText';
import { literalParts } from './line/literalParts';
import type { Range } from './line/part';
import { readLine, type ReadLine } from './line/readLine';
import { readTagCell } from './line/tagCell';
import { replaced } from './problems/changedField';
import type { Line, Worksheet } from './worksheet';

export interface Replacement {
  readonly find: string;
  readonly replace: string;
  readonly matchCase: boolean;
  /** Such as "650", "6XX 700" or "SUT". Empty for every field but the control fields. */
  readonly tags: string;
  /** Subfield codes, such as "ax". Empty for all. */
  readonly codes: string;
}

interface Target {
  readonly tag: RegExp;
  /** The one subfield that a mnemonic such as PUB stands for. */
  readonly code?: string;
}

function targetOf(word: string): Target | undefined {
  if (/^[\dx]{3}$/i.test(word)) return { tag: new RegExp(`^${word.replace(/x/gi, '.')}$`) };
  const cell = /^[a-z]+$/i.test(word) ? readTagCell(word, fieldRules('marc2')) : undefined;
  const code = cell?.spelling?.mnemonic.joins;
  return cell && { tag: new RegExp(code && cell.tag.startsWith('6') ? '^6' : `^${cell.tag}$`), code };
}

function tagWords(tags: string): string[] {
  return tags.match(/[^\s,;]+/g) ?? [];
}

/** The first word of `tags` that is no tag. */
export function unknownTag(tags: string): string | undefined {
  return tagWords(tags).find((word) => !targetOf(word));
}

/** A letter matches whether its accent is part of it or follows it, and never without its accent. */
function patternOf({ find, matchCase }: Replacement): RegExp {
  const plain = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const letters = (find.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []).map((letter) =>
    [...new Set([letter, letter.normalize('NFC'), letter.normalize('NFD')])].map(plain).join('|'),
  );
  return new RegExp(`(?:${letters.join(')(?:')})(?!\\p{M})`, matchCase ? 'gu' : 'giu');
}

function partsOf({ cell, keyed, parts }: ReadLine): readonly (Range & { code?: string })[] {
  if (!cell) return literalParts(keyed, undefined).parts;
  return cell.control ? [{ from: 0, to: keyed.text.length }] : parts;
}

/** The line's text with all that is in no subfield blotted out: delimiters, and any brackets or label around it. */
function outlineOf(read: ReadLine): string {
  const { text } = read.keyed;
  const parts = partsOf(read).map(({ from, to }) => ({ from, to, insert: text.slice(from, to) }));
  return replaced(text.replace(/\S/g, '\0'), parts);
}

function byNumber(character: string): string {
  return `{${codePointName(character)}}`;
}

/** The line with the plainest typing of the new text that reads back as that text, and as no delimiter. */
function retyped(read: ReadLine, found: readonly { part: Range; hits: Range[] }[], insert: string): Line {
  const { line, keyed, rules } = read;
  const put = (hits: Range[], text: string): (Range & { insert: string })[] =>
    hits.map(({ from, to }) => ({ from, to, insert: text }));
  const hits = found.flatMap((each) => each.hits);
  // Padded, since a space at either end of the new text is an ordinary one.
  const escaped = escapeText(`x${insert}x`).slice(1, -1);
  const wholeParts = found.flatMap(({ part, hits: own }) => {
    const text = replaced(keyed.text.slice(0, part.to), put(own, insert)).slice(part.from);
    return put([part], text.replace(/[\\{$#‡ǂ†␣—\p{Cc}]|-(?=-|$)|(?<=-)-|^./gu, byNumber));
  });
  const guarded = escaped.replaceAll('#', '\\#').replace(/—|(?<=-)-/g, byNumber);
  const spaced = (text: string): string => text.replace(/ +/g, ' ');
  const wanted = spaced(replaced(outlineOf(read), put(hits, insert)));
  for (const edits of [put(hits, escaped), put(hits, guarded), wholeParts]) {
    const typed = edits.map((edit) => ({ ...edit, from: keyed.typedAt(edit.from), to: keyed.typedAt(edit.to) }));
    const after = readLine({ ...line, data: replaced(line.data, typed) }, rules);
    if (spaced(outlineOf(after)) === wanted) return after.line;
  }
  throw new Error(`Replacing in "${line.tag} ${line.data}" would change its subfields. Edit that line on its sheet.`);
}

/** Replaces plain text within subfields, where it was typed. A sheet with no match is given back as it is. */
export function replacer(replacement: Replacement): (sheet: Worksheet) => Worksheet {
  const { find, replace, tags, codes } = replacement;
  const pattern = patternOf(replacement);
  const targets = tagWords(tags).flatMap((word) => targetOf(word) ?? []);

  function wanted({ cell }: ReadLine, tagOf: () => string, code?: string): boolean {
    if (codes && !(code && codes.includes(code))) return false;
    if (!tags.trim()) return !cell?.control;
    return targets.some((target) => target.tag.test(tagOf()) && (!target.code || target.code === code));
  }

  return (sheet) => {
    let readings: ReturnType<typeof compile>['lines'] | undefined;
    const lines = sheet.lines.map((line) => {
      const read = readLine(line, sheet.rules);
      // The tag as it reaches the record, which for a mnemonic depends on the rules.
      const tagOf = (): string =>
        (readings ??= compile(sheet).lines).get(line.id)?.numeric.slice(0, 3) || (read.cell?.tag ?? '');
      const found = partsOf(read).flatMap((part) => {
        const hits = [...read.keyed.text.slice(part.from, part.to).matchAll(pattern)]
          .filter(([text]) => text !== replace)
          .map(({ 0: text, index }) => ({ from: part.from + index, to: part.from + index + text.length }));
        return find && hits.length > 0 && wanted(read, tagOf, part.code) ? { part, hits } : [];
      });
      return found.length ? retyped(read, found, replace) : line;
    });
    return lines.some((line, index) => line !== sheet.lines[index]) ? { ...sheet, lines } : sheet;
  };
}

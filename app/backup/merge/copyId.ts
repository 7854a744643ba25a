import { wordingOf, type Side } from './verdict';

const MARK = '~';

/** FNV-1a. It only has to tell apart the few wordings of one sheet. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The id for one side of a conflict. It is the same in every browser, so that no side is ever copied twice. */
export function copyId(id: string, { worksheet, scanSize }: Side): string {
  return `${id}${MARK}${digest(wordingOf(worksheet) + (scanSize ?? ''))}`;
}

/** The id of the sheet that this one was copied from in a conflict, or nothing. */
export function originalId(id: string): string {
  return id.slice(0, Math.max(0, id.lastIndexOf(MARK)));
}

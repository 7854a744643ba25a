// Drafts that IndexedDB has not taken wait in localStorage, which is written at once and has room of its own.
import * as z from 'zod/mini';
import { isUnkeyed } from '../templates/prefilled';
import { NEVER_STORED, type Draft } from './drafts';
import { batchSchema, sheetSchema } from './rows';
import { readSetting, settingsStarting, writeSetting } from './settings';

const JOURNAL = 'unsaved.';

const draftSchema = z.object({
  sheet: sheetSchema,
  base: z.number(),
  baseWriter: z.optional(z.string()),
  batch: z.optional(batchSchema),
});

function nameOf({ sheet }: Draft): string {
  return `${JOURNAL}${sheet.writer}.${sheet.id}`;
}

export function writeJournal(drafts: Iterable<Draft>): void {
  for (const draft of drafts) {
    if (draft.base === NEVER_STORED && isUnkeyed(draft.sheet.worksheet)) forgetInJournal(draft);
    else writeSetting(nameOf(draft), JSON.stringify(draft));
  }
}

export function forgetInJournal(draft: Draft): void {
  writeSetting(nameOf(draft));
}

function readDraft(name: string): Draft[] {
  try {
    return [draftSchema.parse(JSON.parse(readSetting(name) ?? ''))];
  } catch {
    return [];
  }
}

/** In order of number, so that new sheets keep theirs. */
export function readJournal(): Draft[] {
  return settingsStarting(JOURNAL)
    .flatMap(readDraft)
    .sort((a, b) => a.sheet.number - b.sheet.number);
}

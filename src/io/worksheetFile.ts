import { parseWorksheetText } from '../worksheet/text';
import { joinBytes } from './bytes';
import { decodeText } from './decodeText';
import { UnreadableFile } from './errors';
import type { ReadItem } from './readItem';

// Worksheet text is read whole. This is some 200,000 sheets.
const MAX_MEGABYTES = 100;

async function wholeText(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > MAX_MEGABYTES * 1_000_000) {
      throw new UnreadableFile(`This worksheet text is over ${MAX_MEGABYTES} MB, so divide it into smaller files.`);
    }
    parts.push(chunk);
  }
  return decodeText(joinBytes(parts));
}

function parse(text: string): ReturnType<typeof parseWorksheetText> {
  try {
    return parseWorksheetText(text);
  } catch (error) {
    throw error instanceof Error ? new UnreadableFile(error.message, { cause: error }) : error;
  }
}

export async function* readWorksheetFile(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<ReadItem> {
  let number = 0;
  for (const { sheet, line, notices } of parse(await wholeText(chunks))) {
    yield {
      number: ++number,
      line,
      sheet,
      notices: notices.map((message) => ({ severity: 'warning', rule: 'worksheet-text', message })),
    };
  }
}

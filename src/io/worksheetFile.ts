import { parseWorksheetText } from '../worksheet/text';
import { decodeText, NOT_UTF8, strictUtf8, wideEncoding } from './decodeText';
import { UnreadableFile } from './errors';
import type { Notice, ReadItem } from './readItem';
import { wholeFile } from './wholeFile';

// Worksheet text is read whole. This is some 200,000 sheets.
const MAX_MEGABYTES = 100;

function parse(text: string): ReturnType<typeof parseWorksheetText> {
  try {
    return parseWorksheetText(text);
  } catch (error) {
    throw error instanceof Error ? new UnreadableFile(error.message, { cause: error }) : error;
  }
}

export async function* readWorksheetFile(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<ReadItem> {
  const bytes = await wholeFile(chunks, 'worksheet text', MAX_MEGABYTES);
  const guessed = !wideEncoding(bytes) && strictUtf8(bytes) === undefined;
  const aboutFile: Notice[] = guessed ? [{ severity: 'warning', rule: 'not-utf8', message: NOT_UTF8 }] : [];
  let number = 0;
  for (const { sheet, line, notices } of parse(decodeText(bytes))) {
    yield {
      number: ++number,
      line,
      sheet,
      notices: [
        ...aboutFile.splice(0),
        ...notices.map((message): Notice => ({ severity: 'warning', rule: 'worksheet-text', message })),
      ],
    };
  }
}

import { expect, it } from 'vitest';
import { decodeText } from './decodeText';
import { writeMrk } from './mrk';

const LINE = 'TIL\tCafé ‡b €5\n';

it.each([
  ['UTF-8', Buffer.from(LINE)],
  ['UTF-8 with a byte order mark and CRLF', Buffer.from(`\ufeff${LINE.replace('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${LINE}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(LINE, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('TIL\tCaf\xe9 \x87b \x805\r', 'latin1')],
])('decodes %s', (_, bytes) => expect(decodeText(bytes)).toBe(LINE));

it('decodes a file that mixes UTF-8 and Windows-1252 lines', () => {
  expect(decodeText(Buffer.concat([Buffer.from('é\n'), Buffer.from('é\n', 'latin1')]))).toBe('é\né\n');
});

it('keeps a UTF-8 line whole around a stray byte', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Vîtü No'), Buffer.from('ë', 'latin1')]))).toBe('Vîtü Noë');
});

it('writes MARCMaker text with its own signs escaped', () => {
  const fields = [
    { tag: '001', value: ' 1' },
    { tag: '350', ind1: ' ', ind2: '0', subfields: [{ code: 'a', value: '$5 {net} \\' }] },
  ];
  expect(writeMrk({ leader: '00000nam  2200000   4500', fields })).toBe(
    '=LDR  00068nam a2200049   4500\n=001  \\1\n=350  \\0$a{dollar}5 {lcub}net{rcub} {bsol}\n\n',
  );
});

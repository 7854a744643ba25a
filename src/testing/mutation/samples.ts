import { readFileSync } from 'node:fs';
import { joinBytes } from '../../io/bytes';
import { createExporter, type ExportOptions } from '../../io/exporter';
import { readList } from '../../io/headings/readList';
import { writeSubjects } from '../../io/headings/writeSubjects';
import { readAll } from '../files';
import { fixturePath } from '../shared';

const SCRIPTS = String.raw`=LDR  00000nam a2200000 i 4500
=001  ex0001
=007  ta
=008  680115s1984\\\\ru\a\\\\\b\\\\001\0\rus\d
=020  \\$a0306406152$c{dollar}12.95
=041  1\$arus$hchi
=100  1\$6880-01$aT͡Svetkov, Ėduard,$d1902-1971.
=245  14$aThe tide & the <mill> :$bŁódź, H₂O ☃ /$cby E. Tsvetkov.
=264  \1$aMoskva :$bNauka,$c1984.
=300  \\$aix, 188 p. :$bill. ;$c23 cm.
=490  1\$aRiver lives ;$v2
=650  \0$aWater mills$zRussia$xHistory.
=830  \0$aRiver lives ;$v2.
=880  1\$6100-01/(N$aЦветков, Эдуард.
=880  \\$6500-00$a水力発電所 ; λόγος ; שלום ; كتاب
`;

export const AUTHORITIES = String.raw`=LDR  00000nz  a2200000n  4500
=008  680115i|\anannbabn\\\\\\\\\\|a\ana\\\\\\
=150  \\$aWhooping crane$zTexas
=450  \\$wnne$aCranes, Whooping

=LDR  00000nz  a2200000n  4500
=008  680115i|\bnannbabn\\\\\\\\\\|a\ana\\\\\\
=100  1\$aDaubrac, Hélène,$d1871-1940
=664  \\$aSearch under$bDaubrac, H.
`;

export const TABLE = `Cancelled heading,Replacement heading
Whooping cranes,Whooping crane (May Subd Geog)
"Mills, Tide--History--1900-1950","Tide mills--Québec (Province)"
,Water mills
`;

export function fixture(name: string): Buffer {
  return readFileSync(fixturePath(name));
}

/** Two keyed cards, a record with sub-records and one in many scripts, or else `files`, exported as one file. */
export async function exported(
  options: ExportOptions,
  files: readonly (Uint8Array | string)[] = [
    fixture('bogmore.txt'),
    SCRIPTS,
    fixture('sub-records.1968.mrc'),
    fixture('grace.txt'),
  ],
): Promise<Uint8Array> {
  const exporter = await createExporter(options);
  const parts = [exporter.start()];
  for (const file of files) {
    for (const { sheet, record, source } of await readAll(file)) {
      const entry = sheet ?? record;
      const bytes = entry && exporter.write(entry, { localNumber: parts.length }, source).bytes;
      if (bytes) parts.push(bytes);
    }
  }
  return joinBytes([...parts, exporter.end()]);
}

/** The table of headings as 1968 subject-heading records. */
export async function subjectRecords(): Promise<Uint8Array> {
  const entries = [];
  for await (const item of readList(Buffer.from(TABLE))) entries.push(...item.entries);
  return joinBytes(writeSubjects(entries).records);
}

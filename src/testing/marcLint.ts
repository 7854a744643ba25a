import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readFile } from '../io/readFile';
import { isDataField, subfieldValue, type DataField, type Field, type MarcRecord } from '../record/record';
import { checkRecord } from '../rules/check';
import { verdict, type Noticed } from './marcLintVerdicts';

/** Prints the record's number, a tab and the warning, for each warning on the file that it is given. */
export const LINT_SCRIPT = String.raw`
use MARC::Lint; use MARC::File::USMARC; binmode STDOUT, ':utf8'; $SIG{__WARN__} = sub {};
my $lint = MARC::Lint->new; my $number = 0; $/ = "\x1d";
open my $file, '<:raw', $ARGV[0] or die $!;
while (my $bytes = <$file>) {
  $number++; $bytes =~ s/^\s+//;
  eval { $lint->check_record(MARC::File::USMARC->decode($bytes)); 1 } or next;
  print "$number\t", s/\s/ /gr, "\n" for $lint->warnings;
}`;

export interface LintWarning {
  readonly place: string;
  readonly message: string;
  /** `caught`, `missed`, or the reason why the warning is mistaken. */
  readonly verdict: string;
}

/** MARC::Lint reports an 880 under the tag that it stands for. */
function lintTag(field: Field): string {
  return (field.tag === '880' && isDataField(field) && subfieldValue(field, '6')?.slice(0, 3)) || field.tag;
}

function judge(message: string, record: MarcRecord, noticed: readonly Noticed[]): string {
  const tags = new RegExp(`^${message.slice(0, 3).replaceAll('X', '.')}`);
  const fields = record.fields.filter((field): field is DataField => tags.test(lintTag(field)) && isDataField(field));
  const onTag = noticed.filter(({ tag = '', field }) => tags.test(tag) || (field && tags.test(lintTag(field))));
  return verdict(message, { record, fields }, onTag);
}

/** Every warning of MARC::Lint on the .mrc files under a folder, held against our findings on the same record and tag. */
export async function compareWithLint(perl: string, folder: string): Promise<LintWarning[]> {
  const warnings: LintWarning[] = [];
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((each) =>
    each.endsWith('.mrc'),
  )) {
    const file = join(folder, name);
    const output = execFileSync(perl, ['-e', LINT_SCRIPT, file], { encoding: 'utf8', maxBuffer: 1 << 26 });
    const lines = output.split('\n').map((line) => line.split('\t'));
    if (!output) continue;
    for await (const { number, record, notices } of readFile(readFileSync(file))) {
      const noticed = record ? [...checkRecord(record, 'marc21'), ...notices] : [];
      for (const [, message = ''] of lines.filter(([at]) => at === String(number))) {
        // A record that cannot be read is reported as a whole.
        const judged = record ? judge(message, record, noticed) : 'caught';
        const misread =
          judged === 'missed' && notices.some(({ rule }) => rule === 'bad-lengths' || rule === 'bad-escape');
        const verdict = misread ? 'A damaged record, which it misreads' : judged;
        warnings.push({ place: `${name}, record ${number}`, message, verdict });
      }
    }
  }
  return warnings;
}

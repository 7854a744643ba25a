import * as z from 'zod/mini';
import { EDITIONS } from '../../src/crosswalk/editions/edition';
import type { WriteOptions } from '../../src/io/fileKinds';
import { historicalFault, orderFault, orderTags, TAPES } from '../../src/io/historical';
import { RULES } from '../../src/record/format';
import { readSetting, writeSetting } from '../storage/settings';
import type { ExportRequest } from './transfer';

export const exportSchema = z.object({
  scope: z.enum(['batch', 'sheet']),
  /** `own` writes each sheet in the format that it was keyed under. */
  format: z.enum(['own', ...RULES]),
  kind: z.enum(['mrc', 'marc8', 'xml', 'mrk', 'json', 'txt', 'csv']),
  leaveOutErrors: z.boolean(),
  /** An edition stands in for `format`. These three are not remembered, since no library system loads such a file. */
  edition: z.enum(['none', ...EDITIONS]),
  tape: z.enum(['none', ...TAPES]),
  order: z.string().check(z.refine((text) => !orderFault(text))),
});

export type ExportChoices = z.infer<typeof exportSchema>;

type Kind = ExportChoices['kind'];

export const KIND_HINTS: Readonly<Record<Kind, string>> = {
  mrc: 'in UTF-8, for a library system',
  marc8: 'in MARC-8, for an older system',
  xml: '',
  mrk: '',
  json: '',
  txt: 'as you typed it',
  csv: 'a row a sheet',
};

export function fileOptions(kind: Kind): WriteOptions | { readonly as: 'txt' } {
  return kind === 'marc8' ? { as: 'mrc', charset: 'marc8' } : { as: kind };
}

export function requestOf({ format, kind, edition, tape, order }: ExportChoices): Pick<ExportRequest, 'to' | 'file'> {
  return {
    to: edition !== 'none' ? edition : format === 'own' ? undefined : format,
    file: { ...fileOptions(kind), tape: tape === 'none' ? undefined : tape, order: orderTags(order) },
  };
}

/** Why these choices cannot make one file, if they cannot. */
export function conflictIn(choices: ExportChoices): string | undefined {
  const { to, file } = requestOf(choices);
  return historicalFault({ ...file, to });
}

export function rememberedChoices(): Pick<ExportChoices, 'format' | 'kind'> {
  const { format, kind } = exportSchema.shape;
  return {
    format: format.safeParse(readSetting('export.format')).data ?? 'own',
    kind: kind.safeParse(readSetting('export.kind')).data ?? 'mrc',
  };
}

export function remember({ format, kind }: ExportChoices): void {
  writeSetting('export.format', format);
  writeSetting('export.kind', kind);
}

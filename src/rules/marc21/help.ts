import type { FieldEntry } from '../rulesTable';

export const FIELD_HELP: Readonly<Record<string, Pick<FieldEntry, 'help' | 'example'>>> = {};

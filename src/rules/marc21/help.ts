import type { FieldEntry } from '../rulesTable';
import { tableRows } from './notation';
import { DESCRIPTION_HELP } from './tables/descriptionHelp';
import { TRACING_HELP } from './tables/tracingHelp';

/** From rows of `tag cell|example|help`. An obsolete field has no example. */
export const FIELD_HELP: Readonly<Record<string, Pick<FieldEntry, 'help' | 'example'>>> = Object.fromEntries(
  [DESCRIPTION_HELP, TRACING_HELP]
    .flatMap(tableRows)
    .map(([cell = '', data, ...help]) => [
      cell.slice(0, 3),
      { help: help.join(' '), ...(data && { example: [cell, data] }) },
    ]),
);

import { expose } from 'comlink';
import { addConstants, previewConstants } from '../templates/addConstants';
import type { PresetLine } from '../templates/template';
import { cancel, checkpointOf, unlessCancelled } from './cancelling';
import { exportSheets } from './exportSheets';
import { importFiles } from './importFiles';
import { refuseTooMuch } from './importLimits';
import type { ExportRequest, ImportRequest, ImportResult, Tell } from './transfer';

const jobs = {
  async importFiles(request: ImportRequest, tell: Tell): Promise<ImportResult> {
    await refuseTooMuch(request.files, checkpointOf(tell));
    return importFiles(request, checkpointOf(tell), unlessCancelled(tell));
  },
  exportSheets: (request: ExportRequest, tell: Tell) => exportSheets(request, checkpointOf(tell)),
  previewConstants: (batchId: string, lines: readonly PresetLine[], tell: Tell) =>
    previewConstants(batchId, lines, unlessCancelled(tell)),
  addConstants: (ids: readonly string[], lines: readonly PresetLine[], tell: Tell) =>
    addConstants(ids, lines, unlessCancelled(tell)),
  cancel,
};

export type Jobs = typeof jobs;

expose(jobs);

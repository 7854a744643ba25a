import { expose } from 'comlink';
import { addConstants, previewConstants } from '../templates/addConstants';
import type { PresetLine } from '../templates/template';
import { exportSheets } from './exportSheets';
import { importFiles } from './importFiles';
import type { Checkpoint, ExportRequest, ImportRequest, Tell } from './transfer';

let cancelled = false;

function unlessCancelled(tell: Tell): Tell {
  return (progress) => {
    if (cancelled) throw new Error('Cancelled.');
    tell(progress);
  };
}

function checkpointOf(tell: Tell): Checkpoint {
  return async (progress) => {
    // Lets the message to cancel in.
    await new Promise((resolve) => setTimeout(resolve));
    unlessCancelled(tell)(progress);
  };
}

const jobs = {
  importFiles: (request: ImportRequest, tell: Tell) => importFiles(request, checkpointOf(tell), unlessCancelled(tell)),
  exportSheets: (request: ExportRequest, tell: Tell) => exportSheets(request, checkpointOf(tell)),
  previewConstants: (batchId: string, lines: readonly PresetLine[], tell: Tell) =>
    previewConstants(batchId, lines, unlessCancelled(tell)),
  addConstants: (ids: readonly string[], lines: readonly PresetLine[], tell: Tell) =>
    addConstants(ids, lines, unlessCancelled(tell)),
  cancel(): void {
    cancelled = true;
  },
};

export type Jobs = typeof jobs;

expose(jobs);

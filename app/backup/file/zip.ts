import { configure } from '@zip.js/zip.js/lib/zip-core-custom.js';

// This build uses the browser's own compression. It already runs in a worker, and needs no more.
configure({ useWebWorkers: false });

export { BlobReader, BlobWriter, TextReader, ZipReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';
export type { FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';

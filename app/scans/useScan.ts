import { useEffect, useState } from 'react';
import * as z from 'zod/mini';
import { attempt } from '../shell/notices';
import { database } from '../storage/database';

const scanSchema = z.object({ image: z.instanceof(Blob), turned: z.number() });

export interface ShownScan {
  readonly id: string;
  /** Absent when the image is missing or damaged in storage. */
  readonly url?: string;
  /** Width over height, before it is turned. */
  readonly shape: number;
  readonly turned: number;
}

async function load(id: string): Promise<ShownScan> {
  const { image, turned } = scanSchema.parse(await database.scans.get(id));
  const element = Object.assign(new Image(), { src: URL.createObjectURL(image) });
  await element.decode();
  return { id, url: element.src, shape: element.naturalWidth / element.naturalHeight, turned };
}

/** A stored scan, ready to draw, and the way to turn it for good. The last one stays until the next is ready. */
export function useScan(id: string): [scan: ShownScan | undefined, turn: () => void] {
  const [scan, setScan] = useState<ShownScan>();
  useEffect(() => {
    let wanted = true;
    const loading = load(id).catch((): ShownScan => ({ id, shape: 1, turned: 0 }));
    void loading.then((loaded) => wanted && setScan(loaded));
    return () => {
      wanted = false;
      void loading.then(({ url }) => url && URL.revokeObjectURL(url));
    };
  }, [id]);

  function turn(): void {
    if (!scan) return;
    const turned = (scan.turned + 90) % 360;
    setScan({ ...scan, turned });
    attempt('Keep the scan turned', async () => void (await database.scans.update(scan.id, { turned })));
  }
  return [scan, turn];
}

import italic from '@expo-google-fonts/charis-sil/400Regular_Italic/CharisSIL_400Regular_Italic.ttf?url';
import regular from '@expo-google-fonts/charis-sil/400Regular/CharisSIL_400Regular.ttf?url';
import bold from '@expo-google-fonts/charis-sil/700Bold/CharisSIL_700Bold.ttf?url';
import type { Face } from '../../src/print/page';

async function fetchFont(address: string): Promise<Uint8Array> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) throw new Error('The typeface did not load. Check that the app’s server is running.');
  return new Uint8Array(await response.arrayBuffer());
}

export async function fetchFonts(): Promise<Record<Face, Uint8Array>> {
  const faces = await Promise.all([fetchFont(regular), fetchFont(italic), fetchFont(bold)]);
  return { regular: faces[0], italic: faces[1], bold: faces[2] };
}

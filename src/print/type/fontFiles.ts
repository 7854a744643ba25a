import type { Face } from '../page';

/** Where each face lies in its package. */
export const FONT_FILES: Record<Face, string> = {
  regular: '@expo-google-fonts/charis-sil/400Regular/CharisSIL_400Regular.ttf',
  italic: '@expo-google-fonts/charis-sil/400Regular_Italic/CharisSIL_400Regular_Italic.ttf',
  bold: '@expo-google-fonts/charis-sil/700Bold/CharisSIL_700Bold.ttf',
};

export function loadFonts(read: (file: string) => Uint8Array): Record<Face, Uint8Array> {
  return { regular: read(FONT_FILES.regular), italic: read(FONT_FILES.italic), bold: read(FONT_FILES.bold) };
}

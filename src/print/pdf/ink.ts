/** A gray as red, green and blue. Readers show CMYK's black as a dark brown. */
export function ink(gray = 0): [number, number, number] {
  return [gray * 255, gray * 255, gray * 255];
}

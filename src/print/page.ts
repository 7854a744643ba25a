/** What a layout makes and what the PDF and the screen both draw. Units are points, from the top left corner. */

export type Face = 'regular' | 'italic' | 'bold';

export interface TextMark {
  kind: 'text';
  x: number;
  /** The baseline. */
  y: number;
  text: string;
  face: Face;
  size: number;
  /** From 0, black, to 1, white. Black if left out. */
  gray?: number;
}

export interface LineMark {
  kind: 'line';
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  /** `RULE_WIDTH` if left out. */
  width?: number;
  gray?: number;
  /** Lengths of dash and gap in turn, or one length for both. */
  dash?: number | readonly number[];
}

export interface BoxMark {
  kind: 'box';
  x: number;
  y: number;
  width: number;
  height: number;
  /** The outline's gray. A box with neither stroke nor fill is outlined in black. */
  stroke?: number;
  /** The inside's gray. */
  fill?: number;
  radius?: number;
}

export type Mark = TextMark | LineMark | BoxMark;

export interface Page {
  width: number;
  height: number;
  /** Later marks cover earlier ones. */
  marks: readonly Mark[];
  /** Which sheet the page is of, for reports. */
  label?: string;
}

export const RULE_WIDTH = 0.5;

export function mm(millimeters: number): number {
  return (millimeters * 72) / 25.4;
}

export const PAPERS = {
  letter: { width: 612, height: 792 },
  a4: { width: mm(210), height: mm(297) },
} as const;

export type Paper = keyof typeof PAPERS;

export function moved(marks: readonly Mark[], dx: number, dy: number): Mark[] {
  return marks.map((mark) =>
    mark.kind === 'line'
      ? { ...mark, x1: mark.x1 + dx, y1: mark.y1 + dy, x2: mark.x2 + dx, y2: mark.y2 + dy }
      : { ...mark, x: mark.x + dx, y: mark.y + dy },
  );
}

/** The gray of a box's outline, if it has one. */
export function outlineOf(box: BoxMark): number | undefined {
  return box.stroke ?? (box.fill === undefined ? 0 : undefined);
}

export function dashesOf({ dash = [] }: LineMark): number[] {
  return typeof dash === 'number' ? [dash, dash] : [...dash];
}

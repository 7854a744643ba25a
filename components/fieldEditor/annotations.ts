import { StateEffect, StateField, type Range } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import type { DelimiterMark } from '../../src/worksheet/compiled';
import type { LineProblem } from '../cellProps';
import { cellDirection, directionOf } from './direction';

/** The name of the element that a delimiter opens. The style sheet draws it, so it is never copied with the text. */
class ElementName extends WidgetType {
  readonly label: string;

  constructor(label: string) {
    super();
    this.label = label;
  }
  override eq(other: ElementName): boolean {
    return other.label === this.label;
  }
  override ignoreEvent(): boolean {
    return false;
  }
  toDOM(): HTMLElement {
    const element = document.createElement('span');
    element.dataset.element = this.label;
    element.setAttribute('aria-hidden', 'true');
    return element;
  }
}

const DELIMITER = Decoration.mark({ attributes: { 'data-delimiter': '' } });

function drawDelimiter(text: string, { from, to, code, name }: DelimiterMark): Range<Decoration>[] {
  if (from >= to || to > text.length) return [];
  const label = text.slice(from, to).endsWith(code) ? name : `‡${code} ${name}`;
  const named = label ? [Decoration.widget({ widget: new ElementName(label), side: -1 }).range(to)] : [];
  return [DELIMITER.range(from, to), ...named];
}

function underline(text: string, { place, severity, message }: LineProblem): Range<Decoration>[] {
  // Something missing has no characters of its own, so its neighbour is marked.
  const to = Math.min(Math.max(place.to, 1), text.length);
  const from = Math.min(place.from, to - ([...text.slice(0, to)].at(-1)?.length ?? 0));
  return from < to
    ? [Decoration.mark({ attributes: { 'data-problem': severity, title: message } }).range(from, to)]
    : [];
}

export const redraw = StateEffect.define<DecorationSet>();

export function annotate(
  text: string,
  marks: readonly DelimiterMark[],
  problems: readonly LineProblem[],
): DecorationSet {
  const ranges = [
    ...directionOf(text, marks),
    ...marks.flatMap((mark) => drawDelimiter(text, mark)),
    ...problems.flatMap((problem) => underline(text, problem)),
  ];
  return Decoration.set(ranges, true);
}

export function isSameDrawing(one: DecorationSet, other: DecorationSet): boolean {
  const [a, b] = [one.iter(), other.iter()];
  for (; a.value && b.value; a.next(), b.next()) {
    if (a.from !== b.from || a.to !== b.to || !a.value.eq(b.value)) return false;
  }
  return !a.value && !b.value;
}

/** Delimiters and problems as the compiler last reported them. */
export const annotations = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (drawn, { effects, changes }) => effects.find((effect) => effect.is(redraw))?.value ?? drawn.map(changes),
  provide: (field) => [
    EditorView.decorations.from(field),
    EditorView.bidiIsolatedRanges.from(field),
    EditorView.contentAttributes.from(field, (drawn) => ({ dir: cellDirection(drawn) })),
  ],
});

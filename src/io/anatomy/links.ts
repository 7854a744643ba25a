import { holds, spanAt, type Anatomy, type Span } from './anatomy';
import { LAYOUTS } from './layouts';
import { italicsOf } from './subjectHeadings';

/** What the byte at `at` points to, or is pointed to by. The closest tie comes first. */
export function linksOf(anatomy: Anatomy, at: number): Span[] {
  const { parts, format, base, bytes } = anatomy;
  const part = spanAt(parts, at);
  if (!part) return [];
  const italics = italicsOf(anatomy, part.listing);
  if (italics) return italics.end <= bytes.length ? [italics] : [];
  const inLeader = (id: string): Span[] =>
    LAYOUTS[format].leader
      .filter((element) => element.id === id)
      .map(({ start, length }) => ({ start, end: start + length }));
  const [length, address] = [inLeader('length'), inLeader('base')];
  const links = parts.filter((other) => {
    if (part.listing) return other.listing === part.listing && other !== part;
    if (length.some((span) => holds(span, at))) return other === parts.at(-1);
    return address.some((span) => holds(span, at)) && other.start === base;
  });
  if (part.kind === 'record end') return length;
  return part.listing || part.kind === 'directory end' ? [...links, ...address] : links;
}

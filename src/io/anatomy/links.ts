import { holds, spanAt, type Anatomy, type Span } from './anatomy';
import { titleOf } from './explain';
import { LAYOUTS } from './layouts';

export interface Link extends Span {
  readonly name: string;
}

/** What the byte at `at` points to, or is pointed to by. The closest tie comes first. */
export function linksOf({ parts, format, base }: Anatomy, at: number): Link[] {
  const part = spanAt(parts, at);
  if (!part) return [];
  const inLeader = (id: string): Link[] =>
    LAYOUTS[format].leader
      .filter((element) => element.id === id)
      .map(({ start, length, name }) => ({ start, end: start + length, name }));
  const [length, address] = [inLeader('length'), inLeader('base')];
  const partners = parts.filter((other) => {
    if (part.listing) return other.listing === part.listing && other !== part;
    if (length.some((span) => holds(span, at))) return other === parts.at(-1);
    return address.some((span) => holds(span, at)) && other.start === base;
  });
  const links = partners.map((other) => ({ start: other.start, end: other.end, name: titleOf(other) }));
  if (part.kind === 'record end') return length;
  return part.listing || part.kind === 'directory end' ? [...links, ...address] : links;
}

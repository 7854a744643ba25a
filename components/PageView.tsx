import type { ReactElement } from 'react';
import { dashesOf, outlineOf, RULE_WIDTH, type Mark, type Page } from '../src/print/page';
import { asPrinted } from '../src/print/type/measure';
import styles from './PageView.module.css';

/** Grays lie between the ink and the paper, so a page can take the colours of its surroundings. */
function shade(gray: number | undefined): string {
  if (gray === undefined) return 'none';
  return gray === 0 ? 'currentColor' : `color-mix(in srgb, var(--page-paper, white) ${gray * 100}%, currentColor)`;
}

const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}]/u;
const LEFT_TO_RIGHT = /[^\P{L}\p{scx=Hebrew}\p{scx=Arabic}]/u;

/** A line wholly in Hebrew or Arabic runs its own way, or its last stop would stand at its start. */
function runsLeftward(text: string): boolean {
  return RIGHT_TO_LEFT.test(text) && !LEFT_TO_RIGHT.test(text);
}

function drawn(mark: Mark, key: number): ReactElement {
  switch (mark.kind) {
    case 'text': {
      const { x, y, size, face, gray = 0, text } = mark;
      const way = runsLeftward(text) && { direction: 'rtl', textAnchor: 'end' as const };
      return (
        <text key={key} x={x} y={y} fontSize={size} className={styles[face]} fill={shade(gray)} {...way}>
          {asPrinted(text)}
        </text>
      );
    }
    case 'line': {
      const { x1, y1, x2, y2, gray = 0, width = RULE_WIDTH } = mark;
      const dashes = dashesOf(mark).join(' ') || undefined;
      return (
        <line key={key} {...{ x1, y1, x2, y2 }} stroke={shade(gray)} strokeWidth={width} strokeDasharray={dashes} />
      );
    }
    case 'box': {
      const { x, y, width, height, radius, fill } = mark;
      const paint = { fill: shade(fill), stroke: shade(outlineOf(mark)), strokeWidth: RULE_WIDTH };
      return <rect key={key} {...{ x, y, width, height }} rx={radius} {...paint} />;
    }
  }
}

/** A page as wide as its container, in black on white unless `--page-ink` and `--page-paper` say otherwise. */
export function PageView({ page, className = '' }: { page: Page; className?: string }): ReactElement {
  return (
    <svg className={`${styles.page} ${className}`} viewBox={`0 0 ${page.width} ${page.height}`}>
      {page.marks.map(drawn)}
    </svg>
  );
}

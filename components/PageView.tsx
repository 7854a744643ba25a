import type { ReactElement } from 'react';
import { dashesOf, outlineOf, RULE_WIDTH, type Mark, type Page } from '../src/print/page';
import { asPrinted } from '../src/print/type/measure';
import styles from './PageView.module.css';
import { isAllRightToLeft } from './rightToLeft';

/** Grays lie between the ink and the paper, so a page can take the colours of its surroundings. */
function shade(gray: number | undefined): string {
  if (gray === undefined) return 'none';
  return gray === 0 ? 'currentColor' : `color-mix(in srgb, var(--page-paper, white) ${gray * 100}%, currentColor)`;
}

function drawn(mark: Mark, key: number): ReactElement {
  switch (mark.kind) {
    case 'text': {
      const { x, y, size, face, gray = 0, text } = mark;
      // Left to run from the left, such a line would have its last stop at its start.
      const way = isAllRightToLeft(text) && { direction: 'rtl', textAnchor: 'end' as const };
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

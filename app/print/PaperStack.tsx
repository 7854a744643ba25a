import { memo, type ReactElement, type ReactPortal } from 'react';
import { createPortal } from 'react-dom';
import { PageView } from '../../components/PageView';
import type { Page } from '../../src/print/page';
import './paper.css';
import { PaperSize } from './PaperSize';
import { useRun } from './run';

const Bundle = memo(function Bundle({ pages }: { readonly pages: readonly Page[] }): ReactElement[] {
  return pages.map((page, index) => (
    <div key={index} data-leaf style={{ width: `${page.width}pt`, height: `${page.height}pt` }}>
      <PageView page={page} />
    </div>
  ));
});

/** All that goes on the paper. It is never seen on the screen, and in print nothing else is. */
export function PaperStack(): ReactPortal {
  const stack = useRun((run) => run.stack);
  const first = stack?.[0]?.[0];
  return createPortal(
    <div data-paper-stack>
      {first && <PaperSize width={first.width} height={first.height} />}
      {stack?.map((pages, index) => <Bundle key={index} pages={pages} />) ?? (
        <p>To print these pages, use the Print button on MARC Worksheet’s print screen.</p>
      )}
    </div>,
    document.body,
  );
}

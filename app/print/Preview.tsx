import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { PageView } from '../../components/PageView';
import { attempt } from '../shell/notices';
import { Cautions } from './Cautions';
import styles from './preview.module.css';
import { turnTo, useRun } from './run';

/** One page of the run at a time. */
export function Preview({ whenEmpty }: { readonly whenEmpty: string }): ReactElement {
  const { page, index, survey, failure, stale } = useRun();
  const [zoomed, setZoomed] = useState(false);
  const [typed, setTyped] = useState<string>();
  const last = (survey?.total ?? Infinity) - 1;

  function turn(to: number): void {
    const within = Math.max(0, Math.min(last, to));
    if (Number.isInteger(within)) attempt('Turn the page', () => turnTo(within));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const to = { PageUp: index - 1, PageDown: index + 1, Home: 0, End: last }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    turn(to);
  }

  return (
    <section aria-label="Preview" className={styles.preview}>
      <div className={styles.pager}>
        <Button small aria-disabled={index === 0} onClick={() => turn(index - 1)}>
          Previous
        </Button>
        <label>
          Page{' '}
          <input
            inputMode="numeric"
            value={typed ?? (last < 0 ? 0 : index + 1)}
            onBlur={() => setTyped(undefined)}
            onChange={({ target }) => {
              setTyped(target.value);
              if (target.value) turn(Number(target.value) - 1);
            }}
          />
        </label>
        <span role="status">of {survey ? survey.total.toLocaleString('en') : '…'}</span>
        <Button small aria-disabled={index >= last} onClick={() => turn(index + 1)}>
          Next
        </Button>
        <Button small variant="quiet" className={styles.zoom} onClick={() => setZoomed(!zoomed)}>
          {zoomed ? 'Whole page' : 'Enlarge'}
        </Button>
      </div>
      <Cautions cautions={survey?.cautions ?? []} />
      <div role="group" aria-label="Page on show" tabIndex={0} className={styles.desk} onKeyDown={onKeyDown}>
        {page ? (
          <div
            className={styles.leaf}
            aria-busy={stale}
            style={{
              aspectRatio: page.width / page.height,
              width: zoomed
                ? `min(100cqw, ${page.width * 2}pt)`
                : `min(100cqw, ${(100 * page.width) / page.height}cqh, ${page.width * 1.25}pt)`,
            }}
          >
            <PageView page={page} />
          </div>
        ) : (
          <p className={styles.empty}>{survey ? whenEmpty : !failure && 'Laying out…'}</p>
        )}
      </div>
    </section>
  );
}

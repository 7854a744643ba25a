import { useMemo, useRef, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button } from '../../../components/Button';
import { counted } from '../../../components/counted';
import { resultsCsv } from '../../../src/training/results';
import '../../print/paper.css';
import { today } from '../../storage/rows';
import { useStored } from '../../storage/useStored';
import { download, safeFileName } from '../../transfer/download';
import { readCollected, type Intake } from './collected';
import { CollectedFiles } from './CollectedFiles';
import { Report } from './Report';
import { tablesOf } from './tables';
import styles from './trainer.module.css';

interface ResultsDeskProps {
  /** What came of the files last handed in. */
  readonly intake?: Intake;
  readonly onFiles: (files: File[]) => void;
}

function told({ added, repeated }: Intake): string {
  const again = repeated.map((name) => `“${name}”`).join(', ');
  return `Collected ${counted(added, 'result')}.${again && ` Already here, and counted once: ${again}.`}`;
}

export function ResultsDesk({ intake, onFiles }: ResultsDeskProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const chooser = useRef<HTMLButtonElement>(null);
  const collected = useStored(readCollected);
  const tables = useMemo(
    () =>
      collected?.results.length
        ? tablesOf(
            collected.results.map(({ file }) => file),
            collected.sets,
          )
        : undefined,
    [collected],
  );
  if (!collected) return null;
  const files = [...collected.results, ...collected.damaged];
  const faults = [
    ...(intake?.refused ?? []),
    ...collected.damaged.map(
      ({ name }) => `The stored copy of “${name}” can no longer be read. Remove it, and add the file again.`,
    ),
  ];
  const title = `Training results ${today()}`;
  return (
    <section aria-label="Results" className={styles.paper}>
      <div className={styles.buttons}>
        <Button ref={chooser} variant="primary" onClick={() => input.current?.click()}>
          Add result files…
        </Button>
        {tables && (
          <>
            <Button onClick={() => window.print()}>Print the results</Button>
            <Button onClick={() => download(resultsCsv(tables.whole()), safeFileName(title, 'csv'))}>
              Download CSV
            </Button>
          </>
        )}
        <p className={styles.hint}>You can also drop files on this page, many at once.</p>
      </div>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      <p role="status">{intake && told(intake)}</p>
      {faults.length > 0 && (
        <div role="alert" className={styles.refused}>
          {faults.map((fault, index) => (
            <p key={index}>{fault}</p>
          ))}
        </div>
      )}
      {tables ? (
        <Report tables={tables} />
      ) : (
        <p>No results yet. A learner who finishes a set saves a result file to give to you.</p>
      )}
      {files.length > 0 && <CollectedFiles files={files} onRemoved={() => chooser.current?.focus()} />}
      {tables &&
        createPortal(
          <div data-paper-stack>
            <Report tables={tables} title={title} />
          </div>,
          document.body,
        )}
    </section>
  );
}

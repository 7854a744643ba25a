import { useCallback, useId, type ReactElement } from 'react';
import { AnatomyView } from '../../components/anatomy/AnatomyView';
import { ReportList } from '../../components/anatomy/ReportList';
import { diagramOf } from '../../src/io/anatomy/diagramOf';
import { FORMAT_NAMES } from '../../src/io/anatomy/layouts';
import { examine } from '../../src/io/anatomy/specimen';
import { AS_WRITTEN } from '../../src/io/anatomy/written';
import { loadMarc8 } from '../../src/io/marc8/marc8';
import styles from './anatomy.module.css';
import { openFile, type OpenFile } from './openFile';
import { RecordChooser } from './RecordChooser';
import { Select } from './Select';
import { useLoaded } from './useLoaded';

const READINGS = { own: 'What its content tells', ...FORMAT_NAMES };
const WRITINGS = { own: 'Its own format', ...FORMAT_NAMES };

/** The bytes that had the focus are gone, and Esc must still be heard. */
function keepFocus(element: HTMLElement | null): void {
  if (document.activeElement === document.body) element?.focus();
}

export function FileAnatomy({ open, hex }: { readonly open: OpenFile; readonly hex: boolean }): ReactElement {
  const { file, from, to, records, number } = open;
  const isText = to !== undefined || records[0]?.inText !== undefined;
  const record = records[number - 1];
  const loaded = useLoaded(
    useCallback(async () => {
      const specimen = record && (await examine(record, record.format));
      return specimen && { ...specimen, diagram: diagramOf(specimen.anatomy, await loadMarc8(specimen.anatomy.bytes)) };
    }, [record]),
  );
  const reportsId = useId();
  const { value } = loaded;
  const failure = open.failure ?? loaded.failure;
  return (
    <>
      {(open.reading || records.length > 0) && (
        <div className={styles.choices}>
          <RecordChooser open={open} />
          {!records[0]?.marc1 && (
            <Select
              label={isText ? 'Written as' : 'Read as'}
              names={isText ? WRITINGS : READINGS}
              value={to ?? from ?? 'own'}
              onChange={(format) =>
                void openFile(file, format === 'own' ? {} : { [isText ? 'to' : 'from']: format }, number)
              }
            />
          )}
          {isText && <p className={styles.asWritten}>{AS_WRITTEN}</p>}
        </div>
      )}
      {failure && (
        <p role="alert" className={styles.failure}>
          {failure}
        </p>
      )}
      {value?.inText && value.inText.reports.length > 0 && (
        <section aria-labelledby={reportsId} className={styles.reports} tabIndex={0}>
          <h3 id={reportsId}>
            On record {value.number}
            {value.inText.line && `, at line ${value.inText.line} of the file`}
          </h3>
          <ReportList reports={value.inText.reports} />
        </section>
      )}
      {value?.inText && !value.bytes ? (
        <p ref={keepFocus} tabIndex={-1} className={styles.empty}>
          This record has no bytes to show.
        </p>
      ) : (
        value && <AnatomyView diagram={value.diagram} place={value.place} hex={hex} />
      )}
    </>
  );
}

import { useCallback, type ReactElement } from 'react';
import { AnatomyView } from '../../components/anatomy/AnatomyView';
import { FORMAT_NAMES } from '../../src/io/anatomy/layouts';
import { examine } from '../../src/io/anatomy/specimen';
import { loadMarc8 } from '../../src/io/marc8/marc8';
import styles from './anatomy.module.css';
import { openFile, type OpenFile } from './openFile';
import { RecordChooser } from './RecordChooser';
import { Select } from './Select';
import { useLoaded } from './useLoaded';

const READINGS = { own: 'What its content tells', ...FORMAT_NAMES };

export function FileAnatomy({ open, hex }: { readonly open: OpenFile; readonly hex: boolean }): ReactElement {
  const { file, from, records, number } = open;
  const record = records[number - 1];
  const loaded = useLoaded(
    useCallback(async () => {
      const specimen = record && (await examine(record, record.format));
      return specimen && { specimen, marc8: await loadMarc8(specimen.anatomy.bytes) };
    }, [record]),
  );
  const { value } = loaded;
  const failure = open.failure ?? loaded.failure;
  return (
    <>
      {(open.reading || records.length > 0) && (
        <div className={styles.choices}>
          <RecordChooser open={open} />
          <Select
            label="Read as"
            names={READINGS}
            value={from ?? 'own'}
            onChange={(format) => void openFile(file, format === 'own' ? undefined : format, number)}
          />
        </div>
      )}
      {failure && (
        <p role="alert" className={styles.failure}>
          {failure}
        </p>
      )}
      {value && <AnatomyView anatomy={value.specimen.anatomy} place={value.specimen} marc8={value.marc8} hex={hex} />}
    </>
  );
}

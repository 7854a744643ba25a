import { useCallback, useState, type ReactElement } from 'react';
import { AnatomyView } from '../../components/anatomy/AnatomyView';
import type { Format } from '../../src/crosswalk/editions/edition';
import { diagramOf } from '../../src/io/anatomy/diagramOf';
import { dissect } from '../../src/io/anatomy/dissect';
import { FORMAT_NAMES } from '../../src/io/anatomy/layouts';
import { createExporter } from '../../src/io/exporter';
import { loadMarc8 } from '../../src/io/marc8/marc8';
import type { StoredSheet } from '../storage/rows';
import styles from './anatomy.module.css';
import { Select } from './Select';
import { useLoaded } from './useLoaded';

const CHARSET_NAMES = { utf8: 'UTF-8', marc8: 'MARC-8' };

/** The open sheet, byte for byte as an export would write it. */
export function SheetAnatomy({ sheet, hex }: { readonly sheet: StoredSheet; readonly hex: boolean }): ReactElement {
  const [to, setTo] = useState<Format>(sheet.worksheet.rules);
  const [charset, setCharset] = useState<keyof typeof CHARSET_NAMES>('utf8');
  const { value, failure } = useLoaded(
    useCallback(async () => {
      const exporter = await createExporter({ as: 'mrc', to, charset });
      const { worksheet, number: localNumber, entered } = sheet;
      const { bytes, refusal, losses } = exporter.write(worksheet, { localNumber, entered });
      if (!bytes) throw new Error(`This sheet cannot be written in this format. ${refusal}`);
      return { diagram: diagramOf(dissect(bytes, to), await loadMarc8(bytes)), losses };
    }, [sheet, to, charset]),
  );
  const lost = [...new Set(value?.losses.map(({ what }) => what))];
  return (
    <>
      <div className={styles.choices}>
        <Select label="Written as" names={FORMAT_NAMES} value={to} onChange={setTo} />
        <Select label="Characters" names={CHARSET_NAMES} value={charset} onChange={setCharset} />
      </div>
      {failure && (
        <p role="alert" className={styles.failure}>
          {failure}
        </p>
      )}
      {value && (
        <AnatomyView diagram={value.diagram} hex={hex}>
          {lost.length > 0 && (
            <section className={styles.losses}>
              <h3>No place in this format</h3>
              <ul>
                {lost.map((what) => (
                  <li key={what}>{what}</li>
                ))}
              </ul>
            </section>
          )}
        </AnatomyView>
      )}
    </>
  );
}

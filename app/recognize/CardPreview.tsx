import { useEffect, useState, type ReactElement } from 'react';
import { FormError } from '../../components/Form';
import { compile } from '../../src/worksheet/compile';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { openBatch } from '../batches/workspace';
import { messageOf } from '../shell/notices';
import { DoubtNote } from './DoubtParts';
import { tagCards } from './tagCards';
import styles from './TagCardDialog.module.css';

/** The sheet that a card's text will make. The last one stays in view until the next is ready. */
export function CardPreview({ card }: { readonly card: string }): ReactElement {
  const [{ sheet, failure }, setResult] = useState<{ sheet?: Worksheet; failure?: string }>({});
  useEffect(() => {
    let wanted = true;
    tagCards([card], openBatch()).then(
      ([tagged]) => wanted && setResult({ sheet: tagged }),
      (error: unknown) => wanted && setResult({ failure: messageOf(error) }),
    );
    return () => void (wanted = false);
  }, [card]);
  if (!sheet) return <FormError>{failure}</FormError>;
  const readings = compile(sheet).lines;
  return (
    <table className={styles.lines}>
      <tbody>
        {sheet.lines
          .filter(({ data }) => data)
          .map(({ id, tag, data, doubt }) => (
            <tr key={id}>
              <th scope="row">
                <code>{tag}</code> <small>{readings.get(id)?.meaning}</small>
              </th>
              <td>
                <p dir="auto">{data}</p>
                {doubt && <DoubtNote doubt={doubt} current={false} />}
              </td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}

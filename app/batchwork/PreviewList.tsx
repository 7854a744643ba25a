import type { ReactElement } from 'react';
import { counted } from '../../components/counted';
import { ItemList } from '../../components/ItemList';
import styles from './batchwork.module.css';
import type { Difference } from './changes';
import type { Preview } from './changeSheets';
import { whereDifferent, type Parted } from './whereDifferent';

/** Both texts, with the words that differ marked. */
function BeforeAndAfter({ difference }: { readonly difference: Difference }): ReactElement {
  const [was, is] = whereDifferent(...difference);
  const side = (label: string, [start, middle, end]: Parted, Mark: 'del' | 'ins'): ReactElement => (
    <p>
      <small>{label}</small>
      {!(start || middle || end) && <small>(no line)</small>}
      {start}
      <Mark>{middle}</Mark>
      {end}
    </p>
  );
  return (
    <>
      {side('Before', was, 'del')}
      {side('After', is, 'ins')}
    </>
  );
}

export function DamagedNote({ count }: { readonly count: number }): ReactElement {
  return <>{count > 0 && ` ${counted(count, 'damaged sheet')} could not be read.`}</>;
}

export function PreviewList({ preview }: { readonly preview: Preview }): ReactElement {
  const { ids, lines, proofed, damaged, shown } = preview;
  return (
    <>
      <p role="status">
        {lines ? `${counted(lines, 'line')} on ${counted(ids.length, 'sheet')} will change.` : 'Nothing would change.'}
        {proofed > 0 && ` ${counted(proofed, 'sheet')} will lose the proofed mark.`}
        {lines > shown.length && ` The first ${shown.length.toLocaleString('en')} lines are shown.`}
        <DamagedNote count={damaged} />
      </p>
      {lines > 0 && (
        <ItemList label="Changes" items={shown}>
          {({ number, difference }) => (
            <div className={styles.change}>
              <small>Sheet {number}</small>
              <BeforeAndAfter difference={difference} />
            </div>
          )}
        </ItemList>
      )}
    </>
  );
}

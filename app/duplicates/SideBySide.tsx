import { useCallback, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { compareRecords, type ComparedField } from '../../src/rules/searchCode/compare';
import { whereDifferent, type Parted } from '../batchwork/whereDifferent';
import { readSheet } from '../storage/sheets';
import { compileStored } from '../storage/summarize';
import { useStored } from '../storage/useStored';
import styles from './duplicates.module.css';
import { placeOf } from './findPairs';
import type { KeyedCard, Pair } from './worker';

interface SideBySideProps {
  readonly pair: Pair;
  readonly onOpen: (card: KeyedCard) => void;
  readonly onTrash: (card: KeyedCard) => void;
}

async function compare(...cards: KeyedCard[]): Promise<{ fields?: ComparedField[]; states: string[] }> {
  const sheets = await Promise.all(cards.map(({ id }) => readSheet(id)));
  const [left, right] = sheets.map((sheet) => ('damage' in sheet ? undefined : compileStored(sheet).record));
  return {
    fields: left && right && compareRecords(left, right),
    states: sheets.map((sheet) =>
      'damage' in sheet ? 'Could not be read' : `Entered ${sheet.entered}${sheet.proofed ? ', proofed' : ''}`,
    ),
  };
}

/** Indicators, subfield codes and the linkage in ‡6, which are Latin whatever the script. */
const CODES = /(^[\d_]{2}(?= ‡)|‡6 \S+|‡\S)/;

/** With its codes set apart, a field runs the way its words do. */
function codesApart(text: string): ReactNode {
  return text.split(CODES).map((part, index) => (index % 2 ? <bdi key={index}>{part}</bdi> : part));
}

function marked([start, middle, end]: Parted): ReactNode {
  if (!(start || middle || end)) return <small>none</small>;
  // A code that differs takes its ‡ with it.
  const shared = start.replace(/‡$/, '');
  const differing = start.slice(shared.length) + middle;
  return (
    <>
      {codesApart(shared)}
      {differing && <mark>{codesApart(differing)}</mark>}
      {codesApart(end)}
    </>
  );
}

function FieldRow({ tag, left, right }: ComparedField): ReactElement {
  return (
    <tr data-differs={left !== right || undefined}>
      <th scope="row">
        {tag}{' '}
        {left !== right && (
          <span role="img" aria-label="differs">
            ≠
          </span>
        )}
      </th>
      {whereDifferent(left, right).map((parts, side) => (
        <td key={side} dir="auto">
          {marked(parts)}
        </td>
      ))}
    </tr>
  );
}

/** The two records of a pair, field opposite field. */
export function SideBySide({ pair: { other, card, reason }, onOpen, onTrash }: SideBySideProps): ReactElement {
  const query = useCallback(() => compare(other, card), [other, card]);
  const compared = useStored(query);
  const fields = compared?.fields;
  const differing = fields?.filter(({ left, right }) => left !== right).length;
  return (
    <div className={styles.sides} role="group" aria-label="Side by side" tabIndex={0}>
      <table>
        <caption>
          Same {reason}. {differing === 0 && 'Every field is the same.'}
          {Boolean(differing) && `They differ in ${counted(differing ?? 0, 'field')}.`}
        </caption>
        <thead>
          <tr>
            <th scope="col">Field</th>
            {[other, card].map((each, side) => (
              <th key={side} scope="col">
                <div>
                  <span>
                    Sheet {placeOf(each)} <small>{compared?.states[side]}</small>
                  </span>
                  <Button small aria-label={`Open sheet ${placeOf(each)}`} onClick={() => onOpen(each)}>
                    Open
                  </Button>
                  <Button small aria-label={`Trash sheet ${placeOf(each)}`} onClick={() => onTrash(each)}>
                    Trash
                  </Button>
                </div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {fields?.map((field, at) => (
            <FieldRow key={at} {...field} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

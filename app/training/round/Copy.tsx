import { memo, type ReactElement } from 'react';
import { CatalogCard } from '../../../components/CatalogCard';
import type { Exercise } from '../../../src/training/lesson';
import { modelRecord, sheetIn, shownText, type Notation } from '../../../src/training/task';
import { PrintedSheet } from '../PrintedSheet';
import styles from './round.module.css';

/** What the learner works from: the whole card, or the words that the exercise is about. */
export const Copy = memo(function Copy(props: {
  readonly exercise: Exercise;
  readonly notation: Notation;
}): ReactElement {
  const { exercise, notation } = props;
  const { kind, context, shown, generated } = exercise;
  const record = modelRecord(exercise);
  const whole =
    kind === 'card' ||
    generated ||
    (!shown && ['245', '300'].every((tag) => record.fields.some((field) => field.tag === tag)));
  return (
    <>
      {whole ? (
        <CatalogCard record={record} />
      ) : (
        <figure aria-label="On the card" className={styles.slip}>
          {shownText(exercise)}
        </figure>
      )}
      {context && (
        <PrintedSheet caption="Already keyed" sheet={sheetIn({ ...exercise, context: undefined }, context, notation)} />
      )}
    </>
  );
});

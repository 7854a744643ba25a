import type { ReactElement, ReactNode } from 'react';
import { counted } from '../../../components/counted';
import type { Grade, Mark, Span } from '../../../src/training/grade';
import type { Exercise } from '../../../src/training/lesson';
import { percent } from '../Meter';
import { Inline } from '../Prose';
import styles from './Feedback.module.css';

const NAMES: Record<Mark['kind'], string> = {
  right: 'Right',
  tag: 'Tag',
  indicator: 'Indicator',
  delimiter: 'Delimiter',
  typo: 'Typo',
  missing: 'Missing',
  extra: 'Extra',
  box: 'Box',
};

function Version(props: {
  readonly name: string;
  readonly spans: readonly Span[];
  readonly As: 'del' | 'ins';
}): ReactNode {
  const { name, spans, As } = props;
  return (
    spans.length > 0 && (
      <>
        <dt>{name}</dt>
        <dd>{spans.map(({ text, differs }, index) => (differs ? <As key={index}>{text}</As> : text))}</dd>
      </>
    )
  );
}

/** Each difference from the model answer, with its rule. */
export function Feedback({ exercise, grade }: { readonly exercise: Exercise; readonly grade: Grade }): ReactElement {
  const faults = grade.marks.filter(({ kind }) => kind !== 'right');
  return (
    <div className={styles.feedback} data-right={grade.right}>
      <p className={styles.verdict}>
        <strong>{grade.right ? 'Right.' : `Not yet: ${counted(faults.length, 'difference')}.`}</strong>
        {!grade.right && <span>{percent(grade.score)}</span>}
      </p>
      {faults.map(({ kind, message, rule, keyed, wanted }, index) => (
        <div key={index} className={styles.mark}>
          <p>
            <b className={styles.kind}>{NAMES[kind]}</b> <Inline text={message} />
          </p>
          <dl>
            <Version name="You keyed" spans={keyed} As="del" />
            <Version name="Wanted" spans={wanted} As="ins" />
          </dl>
          {rule !== exercise.rule && faults.findIndex((fault) => fault.rule === rule) === index && (
            <p className={styles.aside}>
              <Inline text={rule} />
            </p>
          )}
        </div>
      ))}
      {grade.marks.map(
        ({ remark }, index) =>
          remark && (
            <p key={index} className={styles.aside}>
              {remark}
            </p>
          ),
      )}
      {exercise.rule && (
        <p className={styles.rule}>
          <b>The rule.</b> <Inline text={exercise.rule} />
        </p>
      )}
    </div>
  );
}

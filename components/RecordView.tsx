import { Fragment, memo, type ReactElement } from 'react';
import { RULES_NAMES, type Rules } from '../src/record/format';
import { isDataField, type Field, type MarcRecord } from '../src/record/record';
import styles from './RecordView.module.css';

/** Where position matters, each blank is drawn so that it can be counted. It still copies as a space. */
function Positions({ text }: { readonly text: string }): ReactElement {
  return (
    <span className={styles.positions}>
      {text.split(/( )/).map((part, index) => (part === ' ' ? <i key={index}> </i> : part))}
    </span>
  );
}

function FieldCells({ field }: { readonly field: Field }): ReactElement {
  if (!isDataField(field)) {
    return (
      <td colSpan={2}>
        <Positions text={field.value} />
      </td>
    );
  }
  return (
    <>
      <td className={styles.indicators}>
        <Positions text={field.ind1 + field.ind2} />
      </td>
      <td className={styles.data}>
        {field.subfields.map(({ code, value }, index) => (
          <Fragment key={index}>
            <b>‡{code}</b>&nbsp;{value}{' '}
          </Fragment>
        ))}
      </td>
    </>
  );
}

/** A record in the tagged display that catalogers know: tag, indicators, subfields. */
export const RecordView = memo(function RecordView(props: {
  readonly record: MarcRecord;
  readonly rules: Rules;
}): ReactElement {
  const { leader, fields } = props.record;
  return (
    <table className={styles.record} aria-label={`${RULES_NAMES[props.rules]} record`}>
      <tbody>
        {[{ tag: 'LDR', value: leader }, ...fields].map((field, index) => (
          <tr key={index}>
            <th scope="row">{field.tag}</th>
            <FieldCells field={field} />
          </tr>
        ))}
      </tbody>
    </table>
  );
});

import { Fragment, memo, type ReactElement } from 'react';
import { RULES_NAMES, type Rules } from '../src/record/format';
import { levelName } from '../src/record/levelNames';
import { isDataField, type Field, type MarcRecord } from '../src/record/record';
import { subRecordsOf } from '../src/record/subRecords';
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
            <b>‡{code}</b>&nbsp;<bdi>{value}</bdi>{' '}
          </Fragment>
        ))}
      </td>
    </>
  );
}

function rows(fields: readonly Field[]): ReactElement[] {
  return fields.map((field, index) => (
    <tr key={index}>
      <th scope="row">{field.tag}</th>
      <FieldCells field={field} />
    </tr>
  ));
}

/** A record in the tagged display that catalogers know: tag, indicators, subfields. Sub-records are headed by level. */
export const RecordView = memo(function RecordView(props: {
  readonly record: MarcRecord;
  readonly rules: Rules;
}): ReactElement {
  const { shared, subRecords } = subRecordsOf(props.record);
  return (
    <table className={styles.record} aria-label={`${RULES_NAMES[props.rules]} record`}>
      <tbody>{rows([{ tag: 'LDR', value: props.record.leader }, ...shared])}</tbody>
      {subRecords.map((subRecord, index) => (
        <tbody key={index}>
          <tr>
            <th scope="rowgroup" colSpan={3} className={styles.level}>
              {index + 1}. {levelName(subRecord)}
            </th>
          </tr>
          {rows(subRecord.fields)}
        </tbody>
      ))}
    </table>
  );
});

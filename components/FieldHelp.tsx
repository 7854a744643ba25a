import type { ReactElement } from 'react';
import type { Rules } from '../src/record/format';
import type { MarcRecord } from '../src/record/record';
import { boxesFor } from '../src/worksheet/boxes/boxTable';
import { furtherBoxes } from '../src/worksheet/boxes/positionBoxes';
import type { LineReading } from '../src/worksheet/compiled';
import styles from './FieldHelp.module.css';
import { BoxHelp } from './help/BoxHelp';
import { KeyingHelp } from './help/KeyingHelp';
import { RuleHelp } from './help/RuleHelp';

interface FieldHelpProps {
  readonly reading?: LineReading;
  /** The id of the box under the cursor. */
  readonly box?: string;
  readonly rules: Rules;
  readonly record: MarcRecord;
}

/** Help for the line or box under the cursor, or on keying in general. */
export function FieldHelp({ reading, box: boxId, rules, record }: FieldHelpProps): ReactElement {
  const boxes = boxId?.includes('/') ? furtherBoxes(record, () => true).map(({ box }) => box) : boxesFor(rules);
  const box = boxes.find(({ id }) => id === boxId);
  return (
    <div className={styles.help}>
      {box ? (
        <BoxHelp box={box} rules={rules} />
      ) : reading?.rule ? (
        <RuleHelp rule={reading.rule} numeric={reading.numeric} />
      ) : (
        <KeyingHelp />
      )}
    </div>
  );
}

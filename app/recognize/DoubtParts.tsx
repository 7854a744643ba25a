import type { ReactElement } from 'react';
import { counted } from '../../components/counted';
import { listOf } from '../../src/record/words';
import type { Doubt } from '../../src/worksheet/worksheet';
import { CommandButton } from '../commands/CommandButton';
import { Shortcut } from '../commands/Shortcut';
import styles from './doubts.module.css';

export function DoubtBar({ count }: { readonly count: number }): ReactElement {
  return (
    <div className={styles.bar}>
      <span role="status">{counted(count, 'doubt')} to check</span>
      <CommandButton command="next-doubt" variant="quiet" small>
        Next doubt <Shortcut keys="F9" />
      </CommandButton>
    </div>
  );
}

/** Why a line is in doubt, and on the cursor's line what can be done about it. */
export function DoubtNote({ doubt, current }: { readonly doubt: Doubt; readonly current: boolean }): ReactElement {
  const { why, span, words = [], others } = doubt;
  const quoted = words.map((word) => `“${word}”`);
  return (
    <div className={styles.note}>
      <p>
        <b>Check:</b> {why} {span > 1 && `This reading takes ${span} lines. `}
        {words.length > 0 && `${listOf(quoted, 'and')} may be misread.`}
      </p>
      {current && (
        <>
          {others[0]?.map(({ tag, data }, index) => (
            <p key={index} className={styles.other}>
              {index ? 'and' : 'Or'} <code>{tag}</code> <bdi>{data}</bdi>
            </p>
          ))}
          <CommandButton command="accept-reading" variant="quiet" small tabIndex={-1}>
            Accept <Shortcut keys="Alt+A" />
          </CommandButton>
          {others.length > 0 && (
            <CommandButton command="other-reading" variant="quiet" small tabIndex={-1}>
              Other reading <Shortcut keys="Alt+R" />
            </CommandButton>
          )}
        </>
      )}
    </div>
  );
}

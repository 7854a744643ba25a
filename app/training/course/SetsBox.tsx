import { useCallback, useRef, useState, type ReactElement } from 'react';
import { Button } from '../../../components/Button';
import { FormError } from '../../../components/Form';
import { messageOf } from '../../shell/notices';
import { addressOf, visit } from '../address';
import { useDrops } from '../drops';
import type { History } from '../storage/learners';
import { keepSet } from '../storage/sets';
import course from './course.module.css';

/** Opens a trainer's file, and lists those opened before. */
export function SetsBox({ history: { sets, rounds } }: { readonly history: History }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<string>();
  const open = useCallback(([file, ...others]: File[]) => {
    if (!file) return;
    if (others.length > 0) return setRefusal('Open one set at a time.');
    keepSet(file).then(
      (id) => visit('work', id),
      (error: unknown) => setRefusal(`“${file.name}” was not opened. ${messageOf(error)}`),
    );
  }, []);
  useDrops(open);
  return (
    <section aria-label="From your trainer" className={course.box}>
      <h3>From your trainer</h3>
      <p>Open an exercise set or a test, or drop its file on this page.</p>
      <Button onClick={() => input.current?.click()}>Open a set…</Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          open([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      <FormError>{refusal}</FormError>
      {sets.map(({ id, title }) => {
        const round = rounds.find(({ source }) => source === id);
        return (
          <p key={id}>
            <a href={addressOf('work', id)}>{title}</a> {round && (round.finished ? '· finished' : '· begun')}
          </p>
        );
      })}
    </section>
  );
}

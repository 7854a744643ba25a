import { useState, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { useCommands } from '../commands/registry';
import styles from './anatomy.module.css';
import { showRecord, useOpenFile, type OpenFile } from './openFile';

/** The record to go to, if there is one. */
type Step = (open: OpenFile) => number | undefined;

const previous: Step = ({ number }) => (number > 1 ? number - 1 : undefined);
const next: Step = ({ number, records }) => (number < records.length ? number + 1 : undefined);
const nextFaulty: Step = ({ number, faulty }) => faulty.find((each) => each > number) ?? faulty[0];

function take(step: Step): void {
  const { open } = useOpenFile.getState();
  const number = open && step(open);
  if (number) showRecord(number);
}

const COMMANDS = (
  [
    ['previous-record', 'Previous record', 'Alt+PageUp', previous],
    ['next-record', 'Next record', 'Alt+PageDown', next],
    ['next-faulty-record', 'Next faulty record', 'Alt+Shift+PageDown', nextFaulty],
  ] as const
).map(([id, title, key, step]) => ({ id, title, group: 'View', keys: [key], run: () => take(step) }));

export function RecordChooser({ open }: { readonly open: OpenFile }): ReactElement {
  const { number, records, faulty, reading } = open;
  /** What stands in the box while it names no record. */
  const [typed, setTyped] = useState<{ text: string; over: number }>();
  const text = typed?.over === number ? typed.text : String(number);
  useCommands(COMMANDS);

  function type(value: string): void {
    const exists = /^\d+$/.test(value) && records[Number(value) - 1] !== undefined;
    setTyped(exists ? undefined : { text: value, over: number });
    if (exists) showRecord(Number(value));
  }

  return (
    <>
      <span>
        <Button small aria-label="Previous record" aria-disabled={!previous(open)} onClick={() => take(previous)}>
          ‹
        </Button>
        <label>
          Record
          <input
            inputMode="numeric"
            value={text}
            aria-invalid={text !== String(number)}
            onChange={(event) => type(event.target.value)}
            onFocus={(event) => event.target.select()}
            onBlur={() => setTyped(undefined)}
          />
        </label>
        of {records.length.toLocaleString('en')}
        {reading && ' so far'}
        <Button small aria-label="Next record" aria-disabled={!next(open)} onClick={() => take(next)}>
          ›
        </Button>
      </span>
      <span>
        <b className={faulty.length > 0 ? styles.bad : styles.good}>
          {faulty.length > 0 ? `${faulty.length.toLocaleString('en')} faulty` : 'None faulty'}
        </b>
        {faulty.length > 0 && (
          <Button small onClick={() => take(nextFaulty)}>
            Next faulty record
          </Button>
        )}
      </span>
    </>
  );
}

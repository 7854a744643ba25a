import { useCallback, useEffect, useRef, useState } from 'react';
import { autosave } from '../../batches/saving';
import { connect, type Connection } from '../../batchwork/connect';
import { messageOf } from '../../shell/notices';
import { choicesSchema, optionsOf, type SetChoices } from './setChoices';
import type { DrawnSet, SetJobs } from './worker';

const PAUSE_MS = 250;

export interface Drawing {
  readonly drawn?: DrawnSet;
  readonly failure?: string;
  /** Set while what is on show is of earlier choices. */
  readonly stale: boolean;
}

/** The set that these choices give, made in a worker once the typing pauses. `draw` makes one at once. */
export function useDrawnSet(
  choices: SetChoices,
): Drawing & { readonly draw: (sound: SetChoices) => Promise<DrawnSet> } {
  const [shown, show] = useState<Omit<Drawing, 'stale'> & { of?: string }>({});
  const connection = useRef<Connection<SetJobs>>(undefined);
  // The preview needs no title, so a form without one still shows its exercises.
  const wanted = JSON.stringify({ ...choices, title: 'Preview' });

  useEffect(
    () => () => {
      connection.current?.end();
      connection.current = undefined;
    },
    [choices.batchId],
  );

  const draw = useCallback(async (sound: SetChoices): Promise<DrawnSet> => {
    const worker = (connection.current ??= connect<SetJobs>(
      new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
    ));
    return worker.call(async (jobs) => {
      await autosave.flush();
      if (autosave.unsaved.size) throw new Error('A sheet could not be saved yet.');
      return jobs.draw(sound.batchId, optionsOf(sound));
    });
  }, []);

  useEffect(() => {
    const sound = choicesSchema.safeParse(JSON.parse(wanted)).data;
    if (!sound) return undefined;
    let current = true;
    const timer = setTimeout(() => {
      draw(sound).then(
        (drawn) => current && show({ drawn, of: wanted }),
        (error: unknown) => current && show({ failure: `The set could not be made. ${messageOf(error)}`, of: wanted }),
      );
    }, PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [wanted, draw]);

  return { drawn: shown.drawn, failure: shown.failure, stale: shown.of !== wanted, draw };
}

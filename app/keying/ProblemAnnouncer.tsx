import { useEffect, useState, type ReactElement } from 'react';
import { sheetStore } from '../batches/workspace';
import { holderOf } from '../sheet/problemPlaces';
import { problemNews } from './problemNews';

const PAUSE_MS = 1200;

/** Tells a screen reader of the open sheet's problems when the typist pauses or leaves a line, never at a key. */
export function ProblemAnnouncer({ sheetId }: { readonly sheetId: string }): ReactElement {
  const [spoken, setSpoken] = useState('');
  useEffect(() => {
    const newsOf = problemNews(sheetStore.getState());
    function speak(left?: string): void {
      const news = newsOf(sheetStore.getState(), left);
      if (news) setSpoken(news);
    }
    let timer = setTimeout(() => speak(), PAUSE_MS);
    const unsubscribe = sheetStore.subscribe(({ cursor }, { cursor: last }) => {
      if (cursor && last && holderOf(cursor) !== holderOf(last)) speak(holderOf(last));
      clearTimeout(timer);
      timer = setTimeout(() => speak(), PAUSE_MS);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [sheetId]);
  return (
    <p role="status" aria-label="Problem report" className="visually-hidden">
      {spoken}
    </p>
  );
}

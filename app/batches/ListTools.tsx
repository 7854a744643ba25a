import type { KeyboardEvent, ReactElement } from 'react';
import { Button } from '../../components/Button';
import type { Filter, Sort } from '../batchwork/sheetIndex';
import { CommandButton } from '../commands/CommandButton';
import { attempt } from '../shell/notices';
import { isNarrowed, listedIds, listSettled, relist, useListing, WHOLE_BATCH } from './listing';
import styles from './ListTools.module.css';
import { focusSheet, inTurn, showSheet } from './navigation';
import { autosave } from './saving';
import { sheetStore } from './workspace';

const SEARCH_ID = 'batch-search';
const FILTERS: readonly (readonly [Filter, label: string, name: string])[] = [
  ['errors', 'Errors', 'Has errors'],
  ['warnings', 'Warnings', 'Has warnings'],
  ['unproofed', 'Not proofed', 'Not proofed'],
];
const SORTS: readonly Sort[] = ['number', 'heading', 'title', 'problems'];

export function focusSearch(): void {
  const box = document.querySelector<HTMLInputElement>(`#${SEARCH_ID}`);
  box?.focus();
  box?.select();
}

function ask(change: Parameters<typeof relist>[0]): void {
  attempt('Search the batch', () => relist(change));
}

function openFirst(then: () => void): void {
  attempt('Open sheet', () =>
    inTurn(async () => {
      await listSettled();
      const [first] = listedIds();
      if (first) await showSheet(first).then(then);
    }),
  );
}

function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.nativeEvent.isComposing) return;
  const list = event.currentTarget.closest('[data-panel]')?.querySelector<HTMLElement>('[role=listbox]');
  if (event.key === 'Enter') openFirst(focusSheet);
  else if (event.key === 'ArrowDown') openFirst(() => list?.focus());
  else if (event.key === 'Escape') {
    ask({ search: '' });
    sheetStore.getState().focus();
  } else return;
  event.preventDefault();
}

/** Search, filters and order for the list of sheets. */
export function ListTools(): ReactElement {
  const listing = useListing();
  const { view, found, searching } = listing;
  const { search, filters, sort, only } = view;
  const toggled = (filter: Filter): Filter[] =>
    filters.includes(filter) ? filters.filter((other) => other !== filter) : [...filters, filter];
  const count = found?.length ? `${found.length.toLocaleString('en')} found` : 'None found';
  return (
    // What was just typed is saved first, so that it can be found.
    <div role="search" aria-label="Sheets" className={styles.tools} onFocus={() => void autosave.flush()}>
      <input
        id={SEARCH_ID}
        type="search"
        dir="auto"
        aria-label="Search the batch"
        placeholder="Search the batch"
        autoComplete="off"
        value={search}
        onChange={(event) => ask({ search: event.target.value })}
        onKeyDown={onKeyDown}
      />
      <div className={styles.filters}>
        {FILTERS.map(([filter, label, name]) => (
          <label key={filter}>
            <input
              type="checkbox"
              aria-label={name}
              checked={filters.includes(filter)}
              onChange={() => ask({ filters: toggled(filter) })}
            />
            {label}
          </label>
        ))}
      </div>
      <div className={styles.line}>
        <select aria-label="Sort" value={sort} onChange={(event) => ask({ sort: SORTS[event.target.selectedIndex] })}>
          {SORTS.map((each) => (
            <option key={each} value={each}>
              By {each}
            </option>
          ))}
        </select>
        <CommandButton command="batch-problems" variant="quiet" small>
          Check all
        </CommandButton>
      </div>
      <div className={styles.line} aria-live="polite">
        {isNarrowed(listing) && (
          <>
            <span data-found={searching ? undefined : search}>
              {searching ? 'Searching…' : found ? count : 'Not searched'}
              {only && `: ${only.label}`}
            </span>
            <Button variant="quiet" small onClick={() => (ask({ ...WHOLE_BATCH, sort }), focusSearch())}>
              Show all
            </Button>
          </>
        )}
      </div>
    </div>
  );
}

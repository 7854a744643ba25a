import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { sheetStore, soundSheet } from '../batches/workspace';
import type { Command } from '../commands/command';

export const TABS = ['Problems', 'Record', 'Help'] as const;

type TabName = (typeof TABS)[number];

export const useTab = create<{ readonly tab: TabName }>(() => ({ tab: 'Problems' }));

function stepPanels(step: number): void {
  const panels = [...document.querySelectorAll<HTMLElement>('[data-panel]')];
  const now = panels.findIndex((panel) => panel.contains(document.activeElement));
  const next = panels.at(now < 0 ? 1 : (now + step) % panels.length);
  if (next?.dataset.panel === 'sheet' && soundSheet()) sheetStore.getState().focus();
  else next?.querySelector<HTMLElement>('[data-panel-focus], [role=tab][aria-selected=true]')?.focus();
}

/** The cursor stays on the sheet, so that Help can follow it. */
function showTab(tab: TabName): void {
  flushSync(() => useTab.setState({ tab }));
  const shown = document.querySelector<HTMLElement>('[role=tab][aria-selected=true]');
  if (document.activeElement?.closest('[role=tablist]') || document.activeElement === document.body) shown?.focus();
  shown?.scrollIntoView({ block: 'nearest' });
}

export const panelCommands: readonly Command[] = [
  ...TABS.map((tab, index) => ({
    id: `tab-${tab.toLowerCase()}`,
    title: `Show ${tab.toLowerCase()}`,
    group: 'View',
    keys: [`Alt+${index + 1}`],
    run: () => showTab(tab),
  })),
  { id: 'next-panel', title: 'Next panel', group: 'View', keys: ['F6'], run: () => stepPanels(1) },
  { id: 'previous-panel', title: 'Previous panel', group: 'View', keys: ['Shift+F6'], run: () => stepPanels(-1) },
];

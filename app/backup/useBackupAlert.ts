import { create } from 'zustand';

/** What the top bar says about backups, when they need someone's attention. */
export const useBackupAlert = create<{ readonly label?: string }>(() => ({}));

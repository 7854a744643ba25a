import { readSetting, writeSetting } from '../storage/settings';

export function restoreTheme(): void {
  document.documentElement.dataset.theme = readSetting('theme') ?? 'system';
}

export function setTheme(theme: 'light' | 'dark' | 'system'): void {
  document.documentElement.dataset.theme = theme;
  writeSetting('theme', theme);
}

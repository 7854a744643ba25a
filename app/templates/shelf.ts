import { Dexie, type Table } from 'dexie';
import type { Template } from './template';

export const shelf = new Dexie('marc-worksheet-templates') as Dexie & { templates: Table<Template, string> };

shelf.version(1).stores({ templates: 'name' });

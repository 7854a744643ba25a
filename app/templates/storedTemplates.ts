import { amendBatch } from '../batches/batchActions';
import { database } from '../storage/database';
import { shelf } from './shelf';
import { templateSchema, type Template } from './template';

/** In order of name. */
export async function readTemplates(): Promise<Template[]> {
  const rows = await shelf.templates.toArray();
  return rows.filter((row) => templateSchema.safeParse(row).success).sort((a, b) => a.name.localeCompare(b.name));
}

/** A batch has its own copy of its template, so that it is whole by itself. Saving brings the copies up to date. */
export async function saveTemplate(template: Template): Promise<void> {
  await shelf.templates.put(template);
  await database.batches
    .filter((batch) => batch.template?.name === template.name && batch.rules === template.rules)
    .modify({ template });
  await amendBatch({});
}

export function deleteTemplate({ name }: Template): Promise<void> {
  return shelf.templates.delete(name);
}

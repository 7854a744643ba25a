import { shelf } from '../../templates/shelf';
import type { Template } from '../../templates/template';
import type { OpenFile } from '../file/openFile';
import { freeName } from './freeName';
import { countAdded, note, type Report } from './report';

function isCopyOf(ours: Template, theirs: Template): boolean {
  const content = ({ rules, lines, boxes }: Template): string => JSON.stringify([rules, lines, boxes]);
  const stem = ({ name }: Template): string => String(name).replace(/( \(\d+\))+$/, '');
  return stem(ours) === stem(theirs) && content(ours) === content(theirs);
}

/** Two templates that differ under one name are both kept. */
export async function mergeTemplates(file: OpenFile, report: Report): Promise<void> {
  const templates = await file.rows('templates');
  await shelf.transaction('rw', shelf.templates, async () => {
    const here = await shelf.templates.toArray();
    const names = here.map(({ name }) => name);
    for (const theirs of templates) {
      if (here.some((ours) => isCopyOf(ours, theirs))) continue;
      const name = names.includes(theirs.name) ? freeName(theirs.name, names) : theirs.name;
      names.push(name);
      await shelf.templates.add({ ...theirs, name });
      countAdded(report, 'templates');
      if (name !== theirs.name)
        note(report, `Template “${theirs.name}”`, `Yours differs, so the backup’s is “${name}”.`);
    }
  });
}

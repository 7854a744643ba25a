import type { ReactNode } from 'react';
import { CatalogCard } from '../../../components/CatalogCard';
import type { Lesson } from '../../../src/training/lesson';
import { modelRecord, modelSheet, type Notation } from '../../../src/training/task';
import { PrintedSheet } from '../PrintedSheet';

/** A lesson's example, as a card and as a sheet. */
export function Example({ lesson, notation }: { readonly lesson: Lesson; readonly notation: Notation }): ReactNode {
  const [first] = lesson.exercises;
  if (!first) return null;
  const worked = { ...first, answer: lesson.example.sheet, context: undefined };
  return (
    <>
      <CatalogCard key={lesson.id} record={modelRecord(worked)} />
      <PrintedSheet caption="As it is keyed" sheet={modelSheet(worked, notation)} />
    </>
  );
}

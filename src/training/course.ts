import { readLesson, type Lesson } from './lesson';

const FILES = import.meta.glob<string>('./lessons/*.yaml', { query: '?raw', import: 'default', eager: true });

function lessonIn([path, yaml]: [string, string]): Lesson {
  try {
    return readLesson(yaml);
  } catch (error) {
    throw new Error(`${path}: ${error instanceof Error ? error.message : String(error)}`, { cause: error });
  }
}

/** The lessons, in the order of their files' names. */
export const COURSE: Lesson[] = Object.entries(FILES)
  .sort(([a], [b]) => a.localeCompare(b))
  .map(lessonIn);

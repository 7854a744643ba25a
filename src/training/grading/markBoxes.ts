import { boxChoices, boxesFor, type Box } from '../../worksheet/boxes/boxTable';
import { boxName } from '../../worksheet/boxes/typedBoxes';
import type { Exercise } from '../lesson';
import { topicOf } from '../topics';
import type { Work } from '../work';
import { isFromCard } from './judge';
import type { Mark } from './mark';

/** The boxes that a card's own words settle. Boxes 19 and 20 are graded as the indicators that they set. */
export const TOLD_BOXES = ['2', '5', '7', '11', '12', '13', '14', '15'];

const NEVER_GRADED = ['entered', '10', '18'];

function valueIn({ boxes, typed }: Work, { id, kind }: Box): string {
  const value = (boxes[id]?.value ?? typed.get(id) ?? '').toUpperCase();
  return kind === 'codes' ? [...value].sort().join('') : value;
}

function isGraded(exercise: Exercise, box: Box, model: Work, work: Work): boolean {
  const [asked, filled] = [model.typed.has(box.id), work.typed.has(box.id)];
  const told = TOLD_BOXES.includes(box.id) && !['', 'XX'].includes(valueIn(model, box));
  if (isFromCard(exercise)) return asked || (filled && told);
  if (exercise.kind === 'tag' || exercise.kind === 'delimit') return false;
  const isAboutBoxes = exercise.kind === 'boxes' || exercise.kind === 'proof';
  return asked || (filled && (told || (isAboutBoxes && !exercise.generated)));
}

function said(box: Box, value: string, { rules }: Exercise): string {
  if (box.kind === 'flag') return value ? 'yes' : 'no';
  const name = boxChoices(box, rules)?.get(value.toLowerCase());
  return name ? `${value} (${name})` : value || 'empty';
}

function markBox(exercise: Exercise, box: Box, model: Work, work: Work): Mark {
  const wanted = valueIn(model, box);
  // Where the boxes are the exercise, one that the worksheet worked out is not an answer.
  const unfilled = exercise.kind === 'boxes' && wanted !== '' && !work.typed.has(box.id);
  const keyed = unfilled ? '' : valueIn(work, box);
  const differs = keyed !== wanted;
  const instead = unfilled ? 'and you left it empty' : `not ${said(box, keyed, exercise)}`;
  return {
    kind: differs ? 'box' : 'right',
    topic: topicOf(exercise, '008'),
    box: box.id,
    message: `${boxName(box)} ${differs ? `should be ${said(box, wanted, exercise)}, ${instead}` : 'is right'}.`,
    rule: exercise.rule ?? box.help,
    keyed: [{ text: `${box.id}=${keyed || '-'}`, differs }],
    wanted: [{ text: `${box.id}=${wanted || '-'}`, differs }],
  };
}

/** A mark for each box that counts. `linesRight` is false when a derived box may be wrong through a line's fault. */
export function markBoxes(exercise: Exercise, model: Work, work: Work, linesRight: boolean): Mark[] {
  const positions = [...model.typed.keys()]
    .filter((id) => id.includes('/'))
    .map((id): Box => ({ id, kind: 'text', label: id, help: 'This box fills a position of the fixed field.' }));
  return [...boxesFor(exercise.rules), ...positions]
    .filter((box) => !NEVER_GRADED.includes(box.id) && isGraded(exercise, box, model, work))
    .filter(({ id }) => linesRight || work.typed.has(id) || !TOLD_BOXES.includes(id))
    .map((box) => markBox(exercise, box, model, work));
}

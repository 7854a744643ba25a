import { describe, expect, it } from 'vitest';
import { sheetOf } from '../../testing/keyed';
import { compile } from '../../worksheet/compile';
import { cardText } from '../cardText';

function cardOf(lines, form = 'a') {
  const sheet = sheetOf(...lines.map((line) => [line.slice(0, 6), line.slice(7)]));
  const { leader, fields } = compile({ ...sheet, rules: 'marc21' }).record;
  return cardText({ leader: leader.slice(0, 18) + form + leader.slice(19), fields });
}
const said = (card, kind) =>
  card.paragraphs.filter((each) => each.kind === kind).map(({ text }) => text.replace(/\s+/g, ' '));

describe('a MARC 21 card', () => {
  it('parts the areas with dashes, and leaves out what does not print', () => {
    const card = cardOf([
      '210 0_ Riv. maps',
      '245 00 ‡6 880-01 ‡a River maps',
      '250 __ 2nd ed.',
      '255 __ Scale 1:500',
      '257 __ Peru ‡2 naf',
      '263 __ 199901',
      '264 _1 Lima : ‡b Sol, ‡c [1999]',
      '264 _4 ‡c ©1998',
      '300 __ 1 atlas ; ‡c 30 cm',
      '490 0_ Rivers, ‡x 1234-5679 ; ‡v 2',
    ]);
    expect(card.paragraphs.map(({ text }) => text.replace(/\s/g, ' '))).toEqual([
      'River maps. — 2nd ed. — Scale 1:500. — Peru. — Lima : Sol, [1999], ©1998',
      '1 atlas ; 30 cm. — (Rivers, ISSN 1234-5679 ; 2)',
    ]);
  });

  it('makes notes and added entries of varying and former titles, as their indicators say', () => {
    const card = cardOf([
      '245 10 Bridges. ‡n Part 1 ‡h [microform] : ‡b a survey',
      '246 30 Survey',
      '246 14 Spans ‡f 1952-1956',
      '246 04 Arches ‡g (varies) ‡f 1957-',
      '246 28 Piers',
      '246 0_ ‡i At head of title: ‡a Roads',
      '247 10 Fords ‡f 1914',
      '247 00 Ferries ‡f 1915',
    ]);
    expect(said(card, 'note')).toEqual([
      'Cover title: Spans, 1952-1956; Arches, 1957-',
      'At head of title: Roads.',
      'Title varies: Fords, 1914—Ferries, 1915.',
    ]);
    expect(card.tracings.map(({ heading }) => heading)).toEqual(['Bridges. Part 1.', 'Survey.', 'Spans.', 'Fords.']);
    expect(said(card, 'tracings')).toEqual(['I. Title. II. Title: Survey. III. Title: Spans. IV. Title: Fords.']);
  });

  it('prints the key title and the uniform title by the rules of their day', () => {
    const lines = ['022 __ 1234-5679', '222 _0 Tides ‡b (Hull)', '240 10 Odes ‡h Microform', '500 __ Weekly.'];
    expect(said(cardOf(lines), 'note')).toEqual(['Weekly.', 'ISSN 1234-5679 = Tides (Hull)']);
    expect(said(cardOf(lines, ' '), 'note')).toEqual(['Weekly.', 'Key title: Tides (Hull), ISSN 1234-5679']);
    expect(said(cardOf(lines, ' '), 'uniform-title')).toEqual(['[Odes] [Microform]']);
  });

  it('traces a heading once and without its codes, and a series by name only if it differs', () => {
    const card = cardOf([
      '490 1_ Her Majesty’s ships ; ‡v 3',
      '650 _0 Ships.',
      '650 _7 Ships ‡2 fast ‡0 (OCoLC)fst01',
      '700 1_ Roe, Ann, ‡e editor. ‡4 edt',
      '830 _0 Her Majesty’s ships ; ‡v 3.',
      '830 _0 Navy papers.',
    ]);
    expect(said(card, 'tracings')).toEqual(['1. Ships. I. Roe, Ann, editor. II. Series. III. Series: Navy papers.']);
    expect(card.tracings[2]?.heading).toBe('Her Majesty’s ships ; 3.');
  });
});

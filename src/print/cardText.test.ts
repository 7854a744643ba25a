import { describe, expect, it } from 'vitest';
import { sheetOf } from '../testing/keyed';
import { compile } from '../worksheet/compile';
import { cardText } from './cardText';

const cardOf = (...lines) => cardText(compile(sheetOf(...lines)).record);
const plain = (text) => text.replace(/\s+/g, ' ');
const said = (card, kind) => card.paragraphs.filter((each) => each.kind === kind).map(({ text }) => plain(text));
const TITLE = ['TIL', 'Poems.'];

describe('the text of a card', () => {
  it('prints the Report’s sample', () => {
    const card = cardOf(
      ['MPS', 'Richards, James T. $ 1923-'],
      ['TILX', 'Automation for Bogmore County libraries. $ Report of a pilot project'],
      ['IMP', 'New York, # Foundation for Public Libraries, # 1967.'],
      ['COL', '98 p. $ illus. $ 24 cm.'],
      ['RCN', '(Foundation for Public Libraries. # Automation series # no. 10)'],
      ['STO SGN', 'Libraries-- Automation.'],
      ['APSA', 'Haskell, Daniel John, $ $ joint author.'],
    );
    expect(card.paragraphs.map(({ text }) => plain(text))).toEqual([
      'Richards, James T. 1923-',
      'Automation for Bogmore County libraries. Report of a pilot project New York, Foundation for Public Libraries, 1967.',
      '98 p. illus. 24 cm. (Foundation for Public Libraries. Automation series no. 10)',
      '1. Libraries—Automation. I. Haskell, Daniel John, joint author. II. Title. (Series)',
    ]);
    expect(card.tracings.map(({ kind }) => kind)).toEqual(['subject', 'name', 'title', 'series']);
  });

  it('hangs the body of a work entered under title', () => {
    expect(cardOf(TITLE).paragraphs).toEqual([{ kind: 'body', indention: 'hanging', text: 'Poems.' }]);
  });

  it('puts back the label of a contents note', () => {
    const card = cardOf(TITLE, ['CON', 'Contents.--Odes.--Songs.'], ['5052', 'Odes.']);
    expect(said(card, 'note')).toEqual(['Contents.—Odes.—Songs.', 'Partial contents.—Odes.']);
  });

  it('brackets a uniform title, and only one that is to be printed', () => {
    expect(said(cardOf(['UTIX', 'Works. French'], TITLE), 'uniform-title')).toEqual(['[Works. French]']);
    expect(said(cardOf(['UTI', 'Works. French'], TITLE), 'uniform-title')).toEqual([]);
  });

  it('heads a series card with the main entry in place of its pronoun', () => {
    const card = cardOf(['MCN', 'New York University.'], TITLE, ['RCN', '(Its # Bulletin, # no. 26)']);
    expect(said(card, 'collation')).toEqual(['(Its Bulletin, no. 26)']);
    expect(card.tracings).toEqual([
      { kind: 'series', text: '(Series)', heading: 'New York University. Bulletin, no. 26.' },
    ]);
  });

  it('traces a main entry that is also the subject, and titles and series traced differently', () => {
    const card = cardOf(['MPSX', 'Lim, Janet.'], TITLE, ['AED', 'Verses'], ['SAT', 'Poets today, # 6']);
    expect(card.tracings.map(({ text }) => text)).toEqual([
      '1. Lim, Janet.',
      'I. Title: Verses.',
      '(Series: Poets today, 6)',
    ]);
  });

  it('does not print filing information', () => {
    const card = cardOf(TITLE, ['7302', 'Acta Comitiorum. ‡u 1807.']);
    expect(said(card, 'tracings')).toEqual(['I. Acta Comitiorum.']);
  });

  it('sets the numbers at the side and the foot', () => {
    const card = cardOf(TITLE, ['CALX', 'JK609$.M2'], ['DDC', '353.9'], ['CRD', '67-12345'], ['SBN', '949999 00 8']);
    expect(card.callNumber).toEqual(['JK609', '.M2']);
    expect(card.foot).toEqual({ lcCallNumber: '[JK609.M2]', dewey: '353.9', cardNumber: '67-12345', others: [] });
    expect(said(card, 'numbers')).toEqual(['SBN 949999008']);
  });
});

import { readFileSync } from 'node:fs';
import { describe, expect, it, type TestContext } from 'vitest';
import { needShared } from '../../testing/shared';
import { AREAS, OBSOLETE_AREAS } from '../codes/areas';
import { OBSOLETE_RELATORS, RELATORS } from '../codes/relators';
import { MARC21_FIELDS } from './fields';
import { materialOf, positionsOf } from './positions';

type Codes = Record<string, { label: string; deprecated?: boolean; repeatable?: boolean }>;
type Positions = Record<string, { start: number; end: number; codes?: Codes }>;
interface AvramField {
  repeatable: boolean;
  indicator1?: { codes?: Codes } | null;
  indicator2?: { codes?: Codes } | null;
  subfields?: Codes;
  positions?: Positions;
  types?: Record<string, { positions: Positions }>;
}

const table = (test: TestContext, name: string) => readFileSync(needShared(test, `data/tables/${name}`), 'utf8');
const avram = (test: TestContext) =>
  (JSON.parse(table(test, 'marc21-bibliographic.avram.json')) as { fields: Record<string, AvramField> }).fields;
const leaderOf = (type: string) => `00000n${type} a2200000 a 4500`;

describe('the field table', () => {
  it('has every field, indicator value and subfield of the Avram schema', (test) => {
    const wrong: string[] = [];
    for (const [tag, field] of Object.entries(avram(test))) {
      if (tag === 'LDR' || tag === '880') continue;
      const rule = MARC21_FIELDS.get(tag);
      if (rule?.repeatable !== field.repeatable) wrong.push(tag);
      for (const [code, { deprecated, repeatable }] of Object.entries(field.subfields ?? {})) {
        const ours = rule?.subfields[code];
        if (!ours || (!deprecated && (ours.obsolete ?? ours.repeatable !== repeatable))) wrong.push(`${tag}$${code}`);
      }
      for (const [ours, theirs] of [
        [rule?.ind1, field.indicator1],
        [rule?.ind2, field.indicator2],
      ] as const) {
        for (const [value, { deprecated, label }] of Object.entries(theirs?.codes ?? {})) {
          const current = ours && !ours.unused ? value in ours.values : value === ' ';
          const former = deprecated ?? label.includes('OBSOLETE');
          if (!current && !(former && ours?.obsolete?.[value])) wrong.push(`${tag}/${value}`);
        }
      }
    }
    // These repeat in the Library of Congress's own list, and what was once valid is no error.
    expect(wrong.filter((each) => !each.startsWith('886')).sort()).toEqual([
      '046',
      '111$d',
      '352$q',
      '506$q',
      '611$d',
      '711$d',
      '811$d',
    ]);
  });

  it('gives every part a name', () => {
    const parts = [...MARC21_FIELDS.values()].flatMap((rule) => [rule, ...Object.values(rule.subfields)]);
    expect(parts.filter(({ name }) => !/^\S.*[^|\s]$/.test(name) || name.includes('undefined'))).toEqual([]);
  });
});

describe('positions', () => {
  const MATERIALS = {
    Books: 'am',
    'Continuing Resources': 'as',
    'Computer Files': 'mm',
    Maps: 'em',
    Music: 'jm',
    'Visual Materials': 'gm',
    'Mixed Materials': 'pc',
  };

  it.each(Object.values(MATERIALS))('cover all of 008 and 006 for type %s', (type) => {
    const covered = (tag: '006' | '008') =>
      positionsOf(tag, type === 'as' ? 's' : type, leaderOf(type)).flatMap(({ start, length }) =>
        Array.from({ length }, (_, at) => start + at),
      );
    expect(covered('008')).toEqual([...Array(40).keys()]);
    expect(covered('006')).toEqual([...Array(18).keys()]);
  });

  it('have every 008 code of the Avram schema', (test) => {
    const { types } = avram(test)['008'] ?? {};
    for (const [name, type] of Object.entries(MATERIALS)) {
      for (const { start, codes = {} } of Object.values(types?.[name]?.positions ?? {})) {
        const ours = positionsOf('008', '', leaderOf(type)).find((each) => each.start === start);
        if (ours?.name === 'Running time') continue;
        const width = ours?.several ? 1 : ours?.length;
        const listed = Object.keys(codes).filter((code) => !code.includes('|') && code.length === width);
        expect([...(ours?.codes?.keys() ?? []), ...(ours?.obsolete ?? [])]).toEqual(expect.arrayContaining(listed));
      }
    }
  });

  it('tell the material from the leader', () => {
    expect(['am', 'ai', 'ts', 'cs', '??'].map(leaderOf).map(materialOf)).toEqual([
      'books',
      'serials',
      'books',
      'music',
      'books',
    ]);
  });
});

it('has every area and relator code of the Library of Congress lists', (test) => {
  const areas = [...table(test, 'gacs.xml').matchAll(/<code>([a-z-]+)</g)].map(([, code = '']) => code);
  const relators = [...table(test, 'relators.tsv').matchAll(/\t([a-z]{3})\t/g)].map(([, code = '']) => code);
  expect(Math.min(areas.length, relators.length)).toBeGreaterThan(250);
  // This copy of the list misprints n-us-ma.
  expect(areas.filter((code) => !AREAS.has(code) && !OBSOLETE_AREAS.has(code))).toEqual(['n-us-m']);
  expect([...AREAS].filter((code) => code.startsWith('n-us-'))).toHaveLength(51);
  expect(relators.filter((code) => !RELATORS.has(code) && !OBSOLETE_RELATORS.has(code))).toEqual([]);
});

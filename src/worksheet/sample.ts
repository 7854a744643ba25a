import { newLine, type Worksheet } from './worksheet';

const LINES = [
  ['CRD', '60-5148'],
  ['MPS', 'Carson, Rachel Louise, $ 1907-1964.'],
  ['TILX', 'Silent spring. $$ Drawings by Lois and Louis Darling.'],
  ['IMP', 'Boston, # Houghton Mifflin, # 1962.'],
  ['COL', '368 p. $ illus. $ 22 cm.'],
  ['BIB', 'Includes bibliography.'],
  ['SUT', 'Pesticides--Toxicology.'],
  ['SUT', 'Wildlife conservation--U.S.'],
  ['AEP', 'Darling, Lois, $ illus.'],
  ['CAL', 'SB959 $ .C3'],
  ['DDC', '632.9'],
  ['LAN', 'ENG'],
] as const;

/** The filled sheet that a first visit opens on. */
export function sampleSheet(): Worksheet {
  return { rules: 'marc2', lines: LINES.map(([tag, data]) => newLine(tag, data)), boxes: { 4: 'X' } };
}

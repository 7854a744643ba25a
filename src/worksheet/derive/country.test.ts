import { expect, it } from 'vitest';
import { countryOfPlace } from './country';

it.each([
  ['New York,', 'nyu'],
  ['Karachi,', 'pk'],
  ['Berkeley, Calif.,', 'cau'],
  ['[Washington,', 'dcu'],
  ['Washington, D.C. (Box 12, Washington 20013) :', 'dcu'],
  ['Dubuque, Iowa,', 'iau'],
  ['Cambridge,', 'enk'],
  ['Cambridge, Mass.,', 'mau'],
  ['Cambridge [Mass.]', 'mau'],
  ['London, Ont.,', 'onc'],
  ['London, New York,', 'enk'],
  ['Athens, Ga.,', 'gau'],
  ['Tbilisi, Georgia', 'gs'],
  ['Toronto, Canada,', 'onc'],
  ['München,', 'gw'],
  ['Frankfurt am Main,', 'gw'],
  ['A Paris,', 'fr'],
  ['[Rio de Janeiro?]', 'bl'],
  ['Paris [i.e. Bruxelles]', 'be'],
  ['[n.p.]', 'xx'],
  ['Centerville,', undefined],
  ['', undefined],
])('%s is in %s', (place, code) => {
  expect(countryOfPlace(place)).toBe(code);
});

import type { IndicatorRule } from '../fieldRule';
import { indicator } from '../rulesTable';

/** A heading is built the same way whether it is a main, series, subject or added entry. */
interface Heading {
  readonly ind1?: IndicatorRule;
  readonly subfields: string;
}

export const PERSON: Heading = {
  ind1: indicator('Form of name', 'Forename', 'Single surname', 'Multiple surname', 'Name of family'),
  subfields: 'a name|b numeration|c+ titles|d dates|e+ relator|k+ form subheading|t title',
};

export const CORPORATE_BODY: Heading = {
  ind1: indicator('Form of name', 'Inverted surname', 'Place, or place and name', 'Name in direct order'),
  subfields: 'a name|b+ subordinate unit|e+ relator|k+ form subheading|t title',
};

export const MEETING: Heading = {
  ind1: indicator('Form of name', 'Inverted surname', 'Place and name', 'Name in direct order'),
  subfields: 'a name|b number|c place|d date|e+ subordinate unit|g+ other information|k+ form subheading|t title',
};

export const UNIFORM_TITLE: Heading = { subfields: 'a uniform title|t title' };

/** The heading with the subfields that its function adds. */
export function withSubfields(heading: Heading, more: string): Heading {
  return { ...heading, subfields: `${heading.subfields}|${more}` };
}

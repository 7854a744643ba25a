export const HEADINGS_DATABASE = 'marc-worksheet-headings';

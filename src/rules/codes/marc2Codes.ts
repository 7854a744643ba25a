import { codeList } from './codeList';

/** The one-letter codes of MARC II's leader and fixed field. */
export const MARC2_CODES = {
  status: codeList('n new|c changed|d deleted|o old'),
  type: codeList(`
a printed text|b manuscript text|c printed music|d manuscript music|e printed map|f manuscript map|g film|h microform
i spoken recording|j music recording|k picture|l computer medium|x name authority|y subject authority`),
  level: codeList('a analytical|m monograph|s serial|c collection'),
  dateKey: codeList('s single|c with copyright|n not known|r reprint|m multiple|q questionable'),
  illustrations: codeList(`
a illustrations|b maps|c portraits|d charts|e plans|f plates|g music|h facsimiles|i coats of arms
j genealogical tables|k forms`),
  juvenile: codeList('j juvenile'),
  reproduction: codeList('a microfilm|b microfiche|c micro-opaque|d large print'),
  contents: codeList(`
a bibliographies|b catalogs|c indexes|d abstracts|e dictionaries|f encyclopedias|g directories|h yearbooks
i statistics|j handbooks`),
  yesNo: codeList('0 no|1 yes'),
} as const;

import { wordSet } from './wordList';

/** Usual forenames, folded. They settle an undated heading that could also be an inverted topic. */
export const FORENAMES = wordSet(`
  abraham adam adolf adolfo adolph agnes ahmad ahmed alain alan albert alberto aleksandr aleksei alessandro alexander
  alexandre alfonso alfred alfredo ali alice ana anatolii andre andrea andreas andrei andres andrew andrzej angel ann anna
  anne anthony antoine anton antonio armand arnold arthur arturo august auguste barbara benjamin bernard bernhard boris
  bruce bruno carl carlo carlos carmen carol catherine charles charlotte christine christoph christopher clara clarence
  claude constance daniel david denis diego dmitri dmitrii dominic donald dorothy douglas edgar edith edmond edmund
  edouard eduard eduardo edward edwin elena elisabeth elizabeth ellen emil emile emilio emily emma enrico enrique eric
  erich ernest ernesto ernst etienne eugen eugene eva evgenii fedor felipe felix ferdinand fernando florence frances
  francesco francis francisco francois francoise frank franz fred frederic frederick friedrich fritz gabriel gaston georg
  george georges georgii gerald gerard gerhard giacomo giorgio giovanni giuseppe grace gregory grigorii guillaume
  guillermo gunter gustav gustave guy hans harold harry hasan heinrich heinz helen helmut henri henry herbert herman
  hermann howard hugh hugo husayn ibrahim igor irina isaac isabel iurii ivan jack jacob jacques jaime jakob james jan jane
  janos jean jeanne jerzy joan joao joaquin johann johannes john jorge jose josef joseph jozef juan jules julia julian
  julio julius karel karl katherine kenneth konrad konstantin kurt laura laurence lawrence leo leon leonard leonid lev
  lewis lionel lorenzo louis louise lucien ludwig luigi luis mahmud manuel marc marcel margaret marguerite maria marie
  marina mario mark martha martin mary maurice max michael michel miguel mikhail mildred mohammed moshe muhammad nancy
  natalia nicholas nicolas nikolai nina oleg olga oliver oscar oskar otto pablo paolo pascal patricia patrick paul paulo
  pavel pedro peter petr philip philippe pierre pieter pietro rafael ralph ramon raul raymond rene ricardo richard robert
  roberto roger roland rosa rudolf ruth samuel sarah sergei simon simone stanislaw stefan stephen susan teresa theodor
  theodore thomas tomas valentin vasilii vicente victor viktor vincent virginia vladimir walter werner wilfred wilhelm
  willem william wolfgang yosef yves`);

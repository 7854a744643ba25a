import { fold } from '../../../record/words';
import { wordSet } from './wordList';

/** Usual forenames, folded. They settle an undated heading that could also be an inverted topic. */
export const FORENAMES = wordSet(`
  abraham achille adam adolf adolfo adolph adrien agnes agustin ahmad ahmed alain alan albert alberto alejandro
  aleksandr aleksei alessandro alexander alexandre alexis alfonso alfred alfredo ali alice alphonse alvaro amedee ana
  anatole anatolii andre andrea andreas andrei andres andrew andrzej angel angela ann anna anne anthony antoine
  antoinette anton antonio aristide armand arno arnold arthur arturo august auguste augustin augusto aurelio axel
  barbara benito benjamin benoit bernard bernardo bernhard berthold bertrand boris brigitte bruce bruno camille carl
  carlo carlos carmen carol catherine cesar charles charlotte christiane christine christoph christopher clara clarence
  claude claudio clement concepcion constance cristobal daniel david denis diego dieter dietrich dmitri dmitrii dolores
  domingo dominic dominique donald dorothy douglas eberhard edgar edith edmond edmund edouard eduard eduardo edward
  edwin ekaterina elena elisa elisabeth elizabeth ellen emil emile emilio emily emma emmanuel enrico enrique eric erich
  erika ernest ernesto ernst erwin esteban etienne eugen eugene eugenio eva evgenii fabian federico fedor felipe felix
  ferdinand fernand fernando florence frances francesco francis francisco francois francoise frank franz fred frederic
  frederick friedrich fritz gabriel gabriele galina gaston genevieve gennadii georg george georges georgii gerald gerard
  gerardo gerd gerhard gertrud giacomo gilbert gilles giorgio giovanni gisela giuseppe gonzalo gottfried gottlieb grace
  gregorio gregory grigorii guillaume guillermo gunter gunther gustav gustave gustavo guy hans harold harry hartmut
  hasan hector hedwig heinrich heinz helen helene helga hellmut helmut henri henriette henry herbert herman hermann
  hildegard hippolyte horacio horst howard hubert hugh hugo humberto husayn iakov ibrahim ignacio igor ilia ingeborg
  ingrid irene irina irmgard isaac isabel iurii ivan jack jacob jacqueline jacques jaime jakob james jan jane janos
  javier jean jeanne jeronimo jerzy jesus joachim joan joao joaquin johann johannes john jorge jose josef josefina
  joseph jozef juan juana jules julia julian julio julius jurgen karel karl katherine kenneth klaus konrad konstantin
  kurt larisa laura laurence lawrence leo leon leonard leonid leopold leopoldo lev lewis lidiia lionel liudmila lorenzo
  lothar louis louise luc lucas lucien ludwig luigi luis luisa madeleine mahmud manfred manuel marc marcel marcelino
  marcelo marcos margaret margarete margarita marguerite maria mariano marie mariia marina mario mark marta martha
  martin mary matthias maurice max mercedes michael michel michele miguel mikhail mildred mohammed monique moshe
  muhammad nadezhda nancy natalia nicholas nicolas nicole nikolai nina norbert octave octavio oleg olga oliver olivier
  oscar oskar otto pablo paolo pascal patricia patrick paul paulo pavel pedro peter petr philip philippe pierre pieter
  pietro pilar prosper rafael rainer ralph ramon raul raymond reinhard reinhold renate rene renee ricardo richard robert
  roberto rodolfo rodrigo roger roland rolf rosa ruben rudolf ruth salvador samuel sarah sebastian semen serge sergei
  sergio siegfried simon simone sofia stanislaw stefan stepan stephen susan suzanne svetlana tamara tatiana teodoro
  teresa theodor theodore thierry thomas tomas ulrich ursula uwe vadim valentin valentina valerii vasilii vera
  viacheslav vicente victor viktor vincent virginia vitalii vladimir volker vsevolod waldemar walter walther wenceslao
  werner wilfred wilhelm willem willi william wolfgang wolfram xavier yosef yves yvonne`);

/** Whether the words open with a usual forename, or end in a Russian patronymic. */
export function opensWithForename(text: string): boolean {
  const name = fold(text);
  return FORENAMES.has(name.split(/[ -]/)[0] ?? '') || / \w+[oe]v(?:ich|na)$/.test(name);
}

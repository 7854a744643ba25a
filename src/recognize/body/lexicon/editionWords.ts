import { contains, isOneOf, opensWith } from './phrases';

export const EDITION = contains(String.raw`
  al_tabah oyfl oysg *ausg shohan chopan chaepan samskarana chap ed edn edit edition editions edicion edicao edizione ediz editio editia aufl auflage ausg ausgabe *ausgabe *auflage 
  neuaufl izd izdanie pereizd* vyd vydani* wyd wydanie druk dr uitg uitgave
  uppl upplagan? oppl opplag opl oplag udg udgave utg utgave kiad kiadas painos baski cet mahad* tabah pan ban han
  printing print impression issue revision version reprint reimpr* ristampa nachdr* neudr* tirage mille tausend tsd`);

/** The words of an edition statement, beside "edition" itself and numbers. */
export const EDITION_QUALIFIER = isOneOf(String.raw`
  \d+[a-z]{0,4}(?:_(?:\d+|[a-z]{1,3}))? [ivx]+ first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth *teenth twentieth
  new newly rev revised enl enlarged corr corrected expanded updated abridged unabridged completely complete fully thoroughly entirely
  greatly much improved augmented amended rewritten reset limited special amer american bilingual chu ti di dai english british canadian australian indian u_s
  language english_language paperback pbk hardcover trade library school students? teachers? college popular cheap standard definitive authori[sz]ed
  centennial centenary anniversary memorial facsim* large type deluxe de luxe international preliminary prelim interim pocket
  and the an? und u et y e i en og och
  erste zweite dritte vierte funfte sechste siebente achte neunte zehnte neue? verb* verm* erw* durchges* uberarb* umgearb* neubearb*
  bearb* unverand* verand* erg erganzte vollig vollst* wesentlich stark aktualisierte berichtigte ungekurzte deutsche reprogra* fotomechan* photomechan*
  siebte elfte zwolfte neugest* durchgearb* neugefasste gekurzte einmalige autorisierte wohlfeile ganzlich vielfach teilw* nochmals
  septieme huitieme neuvieme dixieme definitive originale integrale abregee modifiee completee considerablement
  septima octava novena decima definitiva notablemente nuevamente completamente abreviada ilustrada oficial facsimilar
  pervoe chetvertoe piatoe shestoe novoe peresm* sokr* pererab*
  premiere deuxieme seconde troisieme quatrieme cinquieme sixieme nouv nouvelle revue? corrigee augm* refondue entierement mise a jour remaniee
  primera segunda tercera cuarta quinta sexta nueva nova corregida aum aumentada revisada revista ampl* actualizada atualizada refundida
  primeira terceira prima seconda terza quarta nuova riv riveduta accresciuta aggiornata corretta altera tertia secunda emendata aucta
  eerste tweede derde vierde herz* nieuwe gewijzigde ny nye forste andra anden tredje omarb* utok* forog*
  vtoroe trete perer* dop* ispr* znachitelno stereotip* popr* uzup* rozsz* zmien* nowe drugie preprac* oprav* rozs*`);

/** "Edited by" and "published by" are abbreviated as "edition" is. */
export const NOT_EDITION = opensWith(`
  (?:ed|edit|uitg|udg|utg|wyd|vyd|izd|edicion|edicao|edition|edizione|version|print)_(?:by|with|and|from|for|under|par|por|de|del|di|a_cura|door|af|av|ved|przez|podgot*|y|et|e|preparada|etablie|critica|critique|al_cuidado|a_cargo)`);

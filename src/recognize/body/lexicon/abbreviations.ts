import { isOneOf } from './phrases';

/** Words whose period does not end a sentence. */
export const ABBREVIATION = isOneOf(`
  mr mrs ms messrs dr drs prof st ste mt ft rev hon gen col capt lt lieut maj sgt gov pres sen wm chas geo thos jas jos
  benj edw robt saml mme mlle mm mgr sr sra sta sto fr th ph ch chr joh wilh friedr heinr karl_f ing dott avv lic pbro
  no nos nr vol vols v pt pts bd t ca vs viz cf i_e e_g jan feb apr aug sept oct nov dec
  ed eds edit tr trans transl comp illus ill introd intro pref enl corr augm aum arr abr ann annot suppl repr photos
  hrsg herausg bearb neubearb ubers verb verm erw durchges uberarb unverand erg veranderte aufl ausg einl eingel vorw
  abb mitarb mitw taf zeichn trad prol publ rec red sost otv izd perer dop ispr vstup predisl per pod oprac wyd popr
  uzup vyd uitg herz verb udg utg oppl uppl omarb rev riv ampl
  pub co bros inc ltd corp univ dept govt print off supt docs div assn soc inst natl nat acad assoc bur comm dist
  impr imp libr liv livr tip typ tipogr typogr lit stab estab est graf verl buchh buchdr akad gos gosud nauch nauchn
  tekhn khudozh polit sov mosk vses kn nakl druk wydawn panstw zakl nar cia cie gebr komm ges wiss dt ver
  excmo excma ilmo ilma illmo exmo sres srta dra gral cnel tte mons rdo rvdo prov nac col colab selec il ilus vda hnos
  phil theol jur med rer dipl kgl konigl grossherzogl kath evang osterr schweiz allg hist histor geogr anst abt ubertr ausgew
  zsgest vollst umgearb nachdr neudr orig textabb ktn tab beitr anm erl einf nachw geleitw unt gedr nachf
  janv fevr avr juil juill coll collab dir av bibliogr nouv def ref
  obshch glav otd sb stat ucheb uchebn pedagog izdat obl resp tsentr sib zap vost ukr nats avt ris primech poslesl podgot
  *[cg]hesk *(?:t|ch|sch|nd)l`);

import { contains, isOneOf, opensWith } from './phrases';

const PUBLISHERS = `
  press presses pub publ publish* publications? books book_co company co inc ltd limited corp corporation sons? bros brothers
  print printed printers? printing off sold sale distribut* house associates univ
  selbstverl* hofbuch* kommissionsverl* grafica* litografia establecimiento casa_editor* viuda hermanos hnos
  imprimeurs? libraires? typographie veuve tipografiia knigoizd* sklad
  verl *verlag* *buchh* *druckerei buchdr druck gmbh kommission sohne?
  ed edit editions? editeurs? libr librairie* impr imprimerie cie fils freres chez
  editor editora editorial editores ediciones edicoes libreria livraria liv imprenta imp imprensa talleres tall tip tipografia typ cia hijos
  editore editrice edizioni stab stamperia fratelli figli uitg* drukkerij boekh* zoon *forl *forlag* *boghandel *tryckeri*
  wydawn* nakl* druk ksieg* vydav* izd izdatel* *izdat *giz nauka kiado apud typis sumptibus officina aedibus excudebat`;
export const PUBLISHER = contains(PUBLISHERS);

export const NO_PLACE = opensWith('n_p s_l o_o b_m z_p no_place sine_loco place_of_publication');

/** Words in front of a place in an old imprint: "A Paris", "V Praze". */
export const AT =
  /^(?:a|at|in|en|em|v|ve|w|we|te|tot|zu|u|(?:printed|imprinted|gedruckt|imprime|impresso) (?:at|in|zu|a|en)) /;

/** Lower-case words inside a place's name. */
export const PLACE_LINK = isOneOf(
  'am an der im bei b ob de del do da dos di la le les en sur upon on by the of a i v s aan den na nad shi shih si al el',
);

/** Counties, provinces and countries as imprints name them, beyond the gazetteer's. */
export const REGION = isOneOf(`
  *shire *_county [a-z]_p cambs staffs warwicks northants norfolk cornwall cumbria kent avon gt_britain w_germany
  seine seine_et_* rhone isere gironde nord belgique allemagne osterreich bayern westf* wurtt* baden hessen holstein saar pfalz
  sachsen thur* schles* ruhr rheinland rhld rh main saale lahn neckar donau glan taunus obb bergstr* breisgau
  argentina rep_argentina r_a c_a mexico mex d_f edo_de_* pue jal ver r_d guanabara gb s_p r_j espagne belgie sverige norge danmark`);

export const MORE_PLACES = opensWith('etc u_a usw et_al i_dr');

/** Words that belong to the date after them. */
export const DATE_LEAD = isOneOf(`
  c ca cop copyright p anno an im_jahre between entre zwischen not before after foreword pref introd vorwort colophon cover
  distributed i_e or and et und y d_l dep legal printing reprinted repr stampa impr t_p label pr
  jan* feb* mar march apr april may june july aug august sept september oct october nov november dec december
  showa taisho meiji heisei min kuo guo minguo`);

/** What follows a comma inside a firm's name. */
export const FIRM_ENDING = opensWith('inc ltd limited s_a publishers? printers? editeurs? editore?s? etc jr');

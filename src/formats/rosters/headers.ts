/** What the title of a column means, in Spanish and English, and in Google's and Outlook's exports. */
import { fold } from '../../core/text/search';

export type Field =
  | 'name'
  | 'fullName'
  | 'givenName'
  | 'surname'
  | 'role'
  | 'institution'
  | 'phone'
  | 'areaCode'
  | 'extension'
  | 'callSign'
  | 'email'
  | 'deputy'
  | 'deputyPhone'
  | 'note'
  /** Goes into the note, after its header. */
  | 'detail'
  /** "Contacto" heads names in one file and numbers in the next. */
  | 'byContent'
  | 'ignored';

const MAX_TITLE_LENGTH = 120;

const words = (list: string): RegExp => new RegExp(`\\b(?:${list.trim().split(/\s+/).join('|')})\\b`, 'g');

const PHONE =
  words(`tele?fonos? telefonicos? tel[ef]?s? tlfn?o? tfno fonos? cel celular(?:es)? movil(?:es)? fijos?
  convencional(?:es)? whats?app wsp conmutador pbx satelital (?:tele|cell)?phones? mobile cell landline`);
const DEPUTY = words('suplentes? alterno reemplazo subrogante deputy backup');
const NAME = words('nombres? names?');
const SURNAME = words('apellidos? paterno materno surnames? last family');

/** The first that matches decides: "Nombre de la institución" is an institution. */
const MEANINGS: [Field, RegExp][] = [
  // Identity numbers look like phones, and a call list has no need of them.
  [
    'ignored',
    words('cedula ci cc dni dui dpi curp rfc ruc nit id identificacion identidad documento fax fecha date'),
  ],
  ['ignored', words('type label phonetic yomi prefix suffix assistant asistente manager')],
  ['email', words('correos? e?mails?')],
  ['phone', PHONE],
  ['areaCode', /\b(?:lada|codigo (?:de )?area|area code)\b/g],
  ['extension', words('ext extension(?:es)? anexo')],
  ['callSign', words('indicativos? distintivo callsign sign radio')],
  ['deputy', DEPUTY],
  ['role', words('cargos? puesto funcion rol dignidad role position job title')],
  [
    'institution',
    words(`institucion(?:es)? entidad organizacion organismo dependencia empresa compania unidad area
      institution organi[sz]ation company agency unit department`),
  ],
  ['note', words('notas? observacion(?:es)? obs comentarios? notes? comments? remarks')],
  ['surname', SURNAME],
  ['name', NAME],
  [
    'byContent',
    words(
      'contactos? contact responsable titular funcionario persona encargado enlace lider numeros? number',
    ),
  ],
  [
    'detail',
    words(
      'direccion domicilio sector barrio comunidad vereda parroquia canton municipio departamento horario frecuencia',
    ),
  ],
];

/** Words that may go with those above and still leave no doubt that a cell is a header. */
const FILLERS =
  words(`de del la el y e o a s es no n nro num completos? primer segundo principal personal institucional
  electronicos? oficina casa trabajo emergencia llamada tipo full first given middle additional display call address
  home work business other primary value of \\d+`);

/** Lower-case words, from "TELÉFONO_2" or "NombreCompleto" too. */
function normalise(title: string): string {
  return fold(title.replace(/(\p{Ll})(?!App)(\p{Lu}\p{Ll})/gu, '$1 $2'))
    .replace(/\d+/g, ' $& ')
    .replace(/[^a-z\d]+/g, ' ')
    .trim();
}

export function fieldOf(title: string): Field | undefined {
  if (title === '' || title.length > MAX_TITLE_LENGTH) return undefined;
  const text = normalise(title);
  const has = (pattern: RegExp): boolean => text.search(pattern) >= 0;
  const field = MEANINGS.find(([, pattern]) => has(pattern))?.[0];
  // These describe another column.
  if (/^tipo de|^e mail.* name$|^nombre (?:para mostrar|de pantalla)/.test(text)) return 'ignored';
  // "Teléfono alterno" is the same person's other phone.
  if (field === 'phone') return has(DEPUTY) && !/(?<!del) alterno$/.test(text) ? 'deputyPhone' : field;
  if (field === 'email' && has(DEPUTY) && !text.includes('alterno')) return 'detail';
  if (field === 'deputy' && /\b(?:cargo|institucion|role)\b/.test(text)) return 'detail';
  if (field === 'surname' && text.includes('nombre')) return 'fullName';
  if (field === 'name' && /\b(?:completos?|full|display)\b/.test(text)) return 'fullName';
  if (field === 'name' && /\b(?:primer|segundo|first|given|middle|additional)\b/.test(text))
    return 'givenName';
  return field;
}

/** Whether a cell has nothing but the words of headers. "Unidad de Riesgos" has more. */
function isTitle(cell: string): boolean {
  if (cell === '' || cell.length > MAX_TITLE_LENGTH) return false;
  const text = normalise(cell).replace(FILLERS, '');
  const rest = MEANINGS.reduce((left, [, pattern]) => left.replace(pattern, ''), text);
  return rest !== text && rest.trim() === '';
}

/** How many cells of a row are headers; none, if the row holds a number or an address to call. */
export function countTitles(cells: readonly string[]): number {
  if (cells.some((cell) => /@|^[\s"+(]*\d{3}|(?:\d[ ().-]{0,2}){7}/.test(cell))) return 0;
  // Wordier ones count as a pair: "Nombre del líder" with "¿Cuál es su celular?".
  const fields = cells.map(fieldOf);
  const isPair = fields.includes('phone') && (fields.includes('name') || fields.includes('fullName'));
  return Math.max(cells.filter(isTitle).length, isPair ? 2 : 0);
}

import type { Mode } from '../../core/records/record';
import { type Seconds, wallTime } from '../../core/time/zoned';
import type { Part } from '../../formats/pdf/document';

const MODE_WORDS = { real: '', drill: 'SIMULACRO', test: 'PRUEBA' };

/** A name that sorts by date, says that a drill is one, and passes through any chat app or file system. */
export function fileName(words: readonly string[], mode: Mode, time: Seconds, zone: string): string {
  const { year, month, day, hour, minute } = wallTime(time, zone);
  const [MM, dd, hh, mm] = [month, day, hour, minute].map((each) => String(each).padStart(2, '0'));
  return [MODE_WORDS[mode], ...words.map((word) => word.slice(0, 60)), `${year}-${MM}-${dd}-${hh}${mm}`]
    .join(' ')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^a-z\d]+/gi, ' ')
    .trim()
    .replaceAll(' ', '-');
}

/** `name` has no extension. */
export async function pdfFile(name: string, parts: readonly [Part, ...Part[]]): Promise<File> {
  const { writePdf } = await import('../../formats/pdf/write-pdf');
  return new File([writePdf(parts)], `${name}.pdf`, { type: 'application/pdf' });
}

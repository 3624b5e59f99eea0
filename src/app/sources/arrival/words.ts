import type { CapWarning } from '../../../formats/cap/message';
import type { ReadError } from '../../../formats/read/read-alerts';
import { t } from './text';

export function explainError(error: ReadError): string {
  if (error.code === 'not-an-alert') return t(`seems.${error.seems}`);
  if (error.code === 'unreadable-bulletin') return t(`unreadable.${error.reason}`);
  return t(`error.${error.code}`, { ...error });
}

export function explainWarning(warning: CapWarning): string {
  return t(`warning.${warning.code}`, { ...warning });
}

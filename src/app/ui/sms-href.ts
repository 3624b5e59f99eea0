import { smsLink } from '../../formats/sms/write';

/** The link that opens this phone's messaging app. An iPad calls itself a Mac. */
export function smsHref(number: string, text: string): string {
  return smsLink(number, text, /iPhone|iPad|Macintosh/.test(navigator.userAgent) ? 'ios' : 'other');
}

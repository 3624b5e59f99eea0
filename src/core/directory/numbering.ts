/** From one dialled number to E.164, by each country's present and past numbering plans. */
import { parsePhoneNumberFromString, type MetadataJson, type PhoneNumber } from 'libphonenumber-js/core';
import plans from './numbering-plans.json';

export const PHONE_COUNTRIES = ['EC', 'CO', 'MX', 'GT', 'SV', 'HN', 'NI', 'CR', 'PA'] as const;
export type PhoneCountry = (typeof PHONE_COUNTRIES)[number];

export interface Resolved {
  number: string;
  /** An old form that a slip of the finger could also give, so a person should look at the result. */
  check?: boolean;
}

const METADATA = plans.served as unknown as MetadataJson;
const LENGTHS_ABROAD: Record<string, number[] | undefined> = plans.lengthsAbroad;

/** Each form matches a whole national number. `now` is what goes before the captured digits today. */
const OLD_FORMS: Partial<Record<PhoneCountry, { form: RegExp; now: string; check?: boolean }[]>> = {
  // Mobiles gained a 9 in 2012. The other old prefixes also start today's numbers, so that with them an
  // old mobile cannot be told from a new one that lacks a digit.
  EC: [{ form: /^0?((?:8\d|9[0-24])\d{6})$/, now: '9', check: true }],
  // Landlines gained 60 in 2021. They were dialled after 03 from a mobile, or after a carrier's 05, 07 or 09.
  CO: [{ form: /^(?:0[3579]?)?([124-8]\d{7})$/, now: '60' }],
  // 01, 044, 045 and the 1 after +52 went in 2019.
  MX: [{ form: /^(?:0?1|0?4[45])(\d{10})$/, now: '' }],
};

/** 011 is the habit of those who lived in the United States; Colombia dials a carrier after 00. */
const EXIT_CODES = [/^00/, /^011/, /^00(?:[579]|4[14]4|456)/];

const callingCode = (country: PhoneCountry): string => String(plans.served.countries[country][0]);

function valid(number: string, country: PhoneCountry): string | undefined {
  const parsed = parsePhoneNumberFromString(number, { defaultCountry: country, extract: false }, METADATA);
  return parsed?.isValid() ? parsed.number : undefined;
}

function national(digits: string, country: PhoneCountry): Resolved | undefined {
  const prefix = `+${callingCode(country)}`;
  for (const { form, now, check } of OLD_FORMS[country] ?? []) {
    const rest = form.exec(digits)?.[1];
    const number = rest && valid(prefix + now + rest, country);
    if (number) return { number, check };
  }
  const number = valid(prefix + digits, country);
  return number ? { number } : undefined;
}

function served(digits: string): Resolved | undefined {
  const country = PHONE_COUNTRIES.find((one) => digits.startsWith(callingCode(one)));
  return country && national(digits.slice(callingCode(country).length), country);
}

function abroad(digits: string): Resolved | undefined {
  const fits = (code: number): boolean =>
    LENGTHS_ABROAD[digits.slice(0, code)]?.includes(digits.length - code) ?? false;
  return digits.length >= 8 && [1, 2, 3].some(fits) ? { number: `+${digits}` } : undefined;
}

/** `dialled` is digits alone, or digits after a plus. A number that no plan explains gives nothing. */
export function resolveNumber(dialled: string, country: string): Resolved | undefined {
  if (!/^\+?\d{7,19}$/.test(dialled)) return undefined;
  if (dialled.startsWith('+')) return served(dialled.slice(1)) ?? abroad(dialled.slice(1));

  const exits = EXIT_CODES.slice(0, country === 'CO' ? 3 : 2).filter((exit) => exit.test(dialled));
  const dialledOut = exits.map((exit) => dialled.replace(exit, ''));
  const home = PHONE_COUNTRIES.find((one) => one === country);
  // With no plus and no exit code, only a neighbour's number is believed: any digits fit some country.
  return (
    (home && national(dialled, home)) ??
    [dialled, ...dialledOut].map(served).find(Boolean) ??
    dialledOut.map(abroad).find(Boolean)
  );
}

const parse = (number: string): PhoneNumber | undefined =>
  parsePhoneNumberFromString(number, { extract: false }, METADATA);

/** Whether a text may reach it. Mexico's numbers, and those abroad, do not tell a mobile from a landline. */
export function takesTexts(number: string): boolean {
  return number.startsWith('+') && (parse(number)?.getType()?.includes('MOBILE') ?? true);
}

/** A number as people in `country` write it. One from elsewhere keeps its country code. */
export function formatNumber(number: string, country: string): string {
  const parsed = parse(number);
  if (!parsed?.isValid()) return number;
  return parsed.country === country ? parsed.formatNational() : parsed.formatInternational();
}

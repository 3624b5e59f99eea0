/** A number of people as it is typed: "1200", "1.200", "1,200" or "1 200". Undefined for anything else. */
export function readHeadcount(typed: string): number | undefined {
  const digits = /^(\d{1,7}|\d{1,3}([., ]\d{3}){1,2})$/.exec(typed.trim())?.[0].replace(/\D/g, '');
  return digits === undefined ? undefined : Number(digits);
}

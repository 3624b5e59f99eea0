/** A whole number as it is typed: "1200", "1.200", "1,200" or "1 200". Nobody counts people with decimals. */
export function readCount(typed: string): number | undefined {
  const isCount = /^(\d{1,9}|[1-9]\d{0,2}([.,\s]\d{3}){1,2})$/.test(typed.trim());
  return isCount ? Number(typed.replace(/\D/g, '')) : undefined;
}

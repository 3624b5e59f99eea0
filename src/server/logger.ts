/** The operator's log: one JSON object a line, on standard error. It never holds a body, a header or a query. */

export const LOG_LEVELS = ['error', 'info', 'debug'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

type Fields = Record<string, string | number | undefined>;

let threshold: LogLevel = 'error';

export function setLogLevel(level: LogLevel): void {
  threshold = level;
}

/** `fields` are written as they are, so give only what the server chose: codes, counts, routes and ids. */
export function note(level: LogLevel, event: string, fields: Fields = {}): void {
  if (LOG_LEVELS.indexOf(level) > LOG_LEVELS.indexOf(threshold)) return;
  console.error(JSON.stringify({ time: new Date().toISOString(), level, event, ...fields }));
}

/** Logs a fault. Most of an error is left out: a database's may quote a whole row, and a push service's its address. */
export function report(event: string, error: unknown, fields: Fields = {}): void {
  const { message, code, stack }: NodeJS.ErrnoException =
    error instanceof Error ? error : new Error(String(error));
  const frames = stack?.split('\n').filter((line) => /^ {4}at .*:\d+:\d+\)?$/.test(line));
  const at = frames?.slice(0, 4).map((line) => line.slice('    at '.length));
  note('error', event, { ...fields, code, message: redact(message), at: at?.join(' < ') });
}

/** Hides whatever has the shape of an address, a token, an invitation's code or a phone number. */
function redact(text: string): string {
  return text
    .replace(/\b[a-z]+:\/\/\S+/gi, '[address]')
    .replace(/[\w.-]{16,}/g, (word) => (/^([a-z_.]+|[A-Z_]+:?)$/.test(word) ? word : '[hidden]'))
    .replace(/\+?\d(?:[ ()-]{0,2}\d){6,}/g, '[number]');
}

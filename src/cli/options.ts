import { InvalidArgumentError, Option } from 'commander';
import type { Location } from '../server/database/store';

/** The options that the server's commands share. */

export function dataOption(): Option {
  return new Option(
    '--data <folder>',
    "the folder of the server's database, unless DATABASE_URL is set",
  ).default('data');
}

/** PostgreSQL's address comes from the environment alone: other users can read a command line, password and all. */
export function locationOf({ data }: { data: string }): Location {
  return { data, databaseUrl: process.env.DATABASE_URL || undefined };
}

export function urlOption(description: string): Option {
  return new Option('--url <address>', description).argParser((text) => {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (!url || !/^https?:$/.test(url.protocol)) {
      throw new InvalidArgumentError('It must be an address such as https://alertas.example.org.');
    }
    return url.origin + url.pathname.replace(/\/+$/, '');
  });
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

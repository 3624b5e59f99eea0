import { InvalidArgumentError, type Command } from 'commander';
import { writeSetting } from '../../server/database/settings';
import { KNOWN_SERVICES, listedServices, listServices } from '../../server/push/services';
import { besideServer } from '../beside-server';
import { dataOption } from '../options';

interface Options {
  allow?: string[];
  remove?: string[];
  contact?: string;
  data: string;
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command('push')
    .description('show or change the push services that the server may post to; it need not be restarted')
    .option('--allow <origin...>', 'add a service, as in https://push.example.org', origins)
    .option('--remove <origin...>', 'take an added service off the list', origins)
    .option('--contact <address>', 'a mailto: or https: address at which services can reach you', contact)
    .addOption(dataOption())
    .option('--json', 'print it as JSON')
    .action(run);
}

async function run({ allow = [], remove = [], data, json, ...options }: Options): Promise<void> {
  // Loaded here, so that the other commands start without the library.
  const { CONTACT_SETTING, NO_CONTACT, loadVapid } = await import('../../server/push/vapid');
  await besideServer({ data }, async ({ db }) => {
    const before = await listedServices(db);
    const unlisted = remove.find((origin) => !before.includes(origin));
    if (unlisted) throw new Error(`${unlisted} is not among the added services`);
    await listServices(db, [...before.filter((origin) => !remove.includes(origin)), ...allow]);
    if (options.contact) await writeSetting(db, CONTACT_SETTING, options.contact);

    const added = await listedServices(db);
    const known = KNOWN_SERVICES.map((name) => `https://${name.replace(/^\./, '*.')}`);
    const vapid = await loadVapid(db);
    const contact = vapid.contact === NO_CONTACT ? null : vapid.contact;
    const lines = [
      `Known services: ${known.join(', ')}`,
      `Added services: ${added.join(', ') || 'none'}`,
      `Contact: ${contact ?? 'none, so iPhones cannot be woken; give --contact'}`,
    ];
    console.log(json ? JSON.stringify({ known, added, contact }, null, 2) : lines.join('\n'));
  });
}

function origins(text: string, earlier: string[] = []): string[] {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isLoopback = url?.protocol === 'http:' && ['127.0.0.1', '[::1]', 'localhost'].includes(url.hostname);
  if (url && (url.protocol === 'https:' || isLoopback) && url.href === `${url.origin}/`) {
    return [...earlier, url.origin];
  }
  throw new InvalidArgumentError('It must be an https origin with no path, as in https://push.example.org.');
}

function contact(text: string): string {
  if (/^(mailto:[^\s@]+@[^\s@]+|https:\/\/\S+)$/.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('It must be like mailto:riesgos@example.org or https://example.org.');
}

import type { RequestListener } from 'node:http';
import type { Context } from './context';

/** Upper bounds, in seconds. */
const BUCKETS = [0.005, 0.025, 0.1, 0.5, 2.5, 10, Infinity];

type Samples = Map<string, number>;
type Family = [name: string, type: string, help: string, samples: Iterable<[suffix: string, value: number]>];

function add(samples: Samples, key: string, amount = 1): void {
  samples.set(key, (samples.get(key) ?? 0) + amount);
}

/** What this process has done since it started. Labels are routes and codes, never anything that a caller chose. */
export class Metrics {
  readonly requests: Samples = new Map();
  readonly durations: Samples = new Map();
  readonly uploads: Samples = new Map();

  request(route: string, status: number, seconds: number): void {
    add(this.requests, `{route="${route}",status="${status}"}`);
    for (const bound of BUCKETS) {
      const le = bound === Infinity ? '+Inf' : bound;
      add(this.durations, `_bucket{route="${route}",le="${le}"}`, Number(seconds <= bound));
    }
    add(this.durations, `_sum{route="${route}"}`, seconds);
    add(this.durations, `_count{route="${route}"}`);
  }

  upload(outcome: 'accepted' | 'held' | 'refused'): void {
    add(this.uploads, `{outcome="${outcome}"}`);
  }
}

/** Prometheus's text format, version 0.0.4. */
function exposition({ metrics, log, live }: Context): string {
  const members = [...log.roster.members.values()].filter(
    ({ basis, revoked }) => basis === 'server' && !revoked,
  );
  const { user, system } = process.cpuUsage();
  const families: Family[] = [
    ['chaski_requests_total', 'counter', 'Requests to the API.', metrics.requests],
    ['chaski_request_seconds', 'histogram', 'Time taken to answer.', metrics.durations],
    ['chaski_uploads_total', 'counter', 'Records offered by phones, repeats included.', metrics.uploads],
    ['chaski_log_records', 'gauge', 'Places in the log.', [['', log.view.head.place]]],
    ['chaski_members', 'gauge', 'Devices that may sign in.', [['', members.length]]],
    ['chaski_live_streams', 'gauge', 'Open apps connected to this process.', [['', live.size]]],
    ['process_resident_memory_bytes', 'gauge', 'Memory in use.', [['', process.memoryUsage.rss()]]],
    ['process_cpu_seconds_total', 'counter', 'Processor time.', [['', (user + system) / 1e6]]],
    ['process_start_time_seconds', 'gauge', 'When it started.', [['', performance.timeOrigin / 1000]]],
  ];
  const lines = families.flatMap(([name, type, help, samples]) => [
    `# HELP ${name} ${help}`,
    `# TYPE ${name} ${type}`,
    ...[...samples].map(([suffix, value]) => `${name}${suffix} ${value}`),
  ]);
  return `${lines.join('\n')}\n`;
}

/** For a port of its own, so that a proxy in front of the API does not publish it. */
export function serveMetrics(context: Context): RequestListener {
  return ({ url }, response) => {
    if (url?.split('?')[0] !== '/metrics') response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': 'text/plain; version=0.0.4' }).end(exposition(context));
  };
}

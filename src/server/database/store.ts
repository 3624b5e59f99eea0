import type { Engine } from './migrate';
import type { Database } from './tables';

/** Where a server keeps its data: in PostgreSQL if there is an address for it, and otherwise in the folder. */
export interface Location {
  data: string;
  databaseUrl?: string;
}

/** What one process tells the others: that the log has grown, or that an attachment is whole. */
export type News = 'log' | `file ${string}`;

/** The processes that share a database. With the embedded one there is only this process. */
export interface Cluster {
  /**
   * Runs a task, unless some process is already running one of that name. Read what is due inside it, and write down
   * what was done before leaving it: a process that loses its connection loses the lock with it.
   */
  alone(name: string, task: () => Promise<void>): Promise<void>;
  /** Tells the other processes. Inside a transaction, they hear when it commits. */
  tell(db: Database, news: News): Promise<void>;
  /** Listens to the others. News can be lost, so it must only hasten what would be found anyway. */
  hear(listener: (news: News) => void): Promise<void>;
}

/** An open database, with the few things that each engine does its own way. */
export interface Store {
  engine: Engine;
  db: Database;
  cluster: Cluster;
  /** Clears the database's journal of what has been erased. False if a reader is in the way. */
  scrub(): Promise<boolean>;
  close(): Promise<void>;
}

/** `Cluster.alone` within one process. */
export function oneAtATime(): Cluster['alone'] {
  const running = new Set<string>();
  return async (name, task) => {
    if (running.has(name)) return;
    running.add(name);
    try {
      await task();
    } finally {
      running.delete(name);
    }
  };
}

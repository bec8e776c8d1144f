import { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import { type Activity, TEAMS, type Team } from '../../api/model';
import { cycle, titleAt } from './seed';

const KEPT = 50;
const CHORE_INTERVAL = 2500;
const CHORES = ['ran the tests for', 'pushed a commit to', 'deployed', 'commented on'];

/** What has happened lately, for anyone who listens. */
export interface ActivityLog {
  add(team: Team, text: string): void;
  /** Replays what came after the id `after`, then passes on what is new until the returned function is called. */
  follow(after: number, listener: (activity: Activity) => void): () => void;
}

/** A log that makes up a chore now and then while someone follows it, so that the stream is never dull. */
export function createActivityLog(): ActivityLog {
  const listeners = new Set<(activity: Activity) => void>();
  let recent: Activity[] = [];
  let lastId = 0;
  let chores: NodeJS.Timeout | undefined;

  function add(team: Team, text: string): void {
    const activity = { id: ++lastId, team, text, at: new Date().toISOString() };
    recent = [...recent, activity].slice(-KEPT);
    for (const listener of listeners) listener(activity);
  }

  function addChore(): void {
    add(cycle(TEAMS, lastId), `${cycle(CHORES, lastId)} “${titleAt(lastId)}”`);
  }

  for (let count = 0; count < 4; count++) addChore();

  return {
    add,
    follow(after, listener) {
      for (const activity of recent) if (activity.id > after) listener(activity);
      if (listeners.size === 0) chores = setInterval(addChore, CHORE_INTERVAL);
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
        if (listeners.size === 0) clearInterval(chores);
      };
    },
  };
}

/** The log as server-sent events. A reconnecting client gets only what it missed. */
export function activityRoutes(log: ActivityLog): Hono {
  return new Hono().get('/activity', (c) =>
    streamSSE(c, async (stream) => {
      const { signal } = c.req.raw;
      if (signal.aborted) return;
      const stop = log.follow(Number(c.req.header('last-event-id')) || 0, (activity) => {
        stream.writeSSE({ id: String(activity.id), data: JSON.stringify(activity) });
      });
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
      stop();
    }),
  );
}

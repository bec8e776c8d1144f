import { Hono } from 'hono';
import type { Release } from '../../api/model';
import { problem } from './problem';

const STEPS = ['Build the apps', 'Run the tests', 'Update the docks', 'Tell the riders'];
const STEP_DURATION = 1200;

/** A job whose progress follows from the time since it began. */
export function releaseRoutes(): Hono {
  const starts: number[] = [];

  function release(id: number): Release {
    const start = starts[id - 1];
    if (start === undefined) throw problem(404, 'There is no such release.');
    const done = (Date.now() - start) / STEP_DURATION;
    const percent = (index: number): number => Math.floor(Math.min(Math.max(done - index, 0), 1) * 100);
    const steps = STEPS.map((name, index) => ({ name, percent: percent(index) }));
    return { id, steps, finished: done >= STEPS.length };
  }

  return new Hono()
    .post('/releases', (c) => c.json(release(starts.push(Date.now())), 202))
    .get('/releases/:id', (c) => c.json(release(Number(c.req.param('id')))));
}

import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { followTimers } from '../support/follow-timers';
import { settle } from '../support/held-transport';
import { runsOf } from '../support/property-runs';
import { fakeClock } from '../support/watch';
import { ACTIONS, type Dice, SHORT_WAIT, wait } from './actions';
import { checkAtEnd, checkAtRest } from './rules';
import { PATHS } from './server';
import { MISTAKE, mayAsk, World } from './world';

interface Step extends Dice {
  action: keyof typeof ACTIONS;
  /** How many microtasks pass before the next step, or all that there are. Steps then land inside each other's work. */
  gap: number | 'all';
}

const names = Object.entries(ACTIONS).flatMap(([name, [, weight]]) => Array(weight).fill(name) as Step['action'][]);
const step: fc.Arbitrary<Step> = fc.noBias(
  fc.record({
    action: fc.constantFrom(...names),
    place: fc.record({ path: fc.constantFrom(PATHS[1], ...PATHS), tenant: fc.constantFrom('', '', '', 'blue') }),
    which: fc.nat(11),
    variant: fc.nat(35),
    gap: fc.oneof(fc.constant('all' as const), fc.constant('all' as const), fc.constant(0), fc.nat(40)),
  }),
);
const OPTIONAL_ACTIONS = [...new Set(names)].filter((name) => !['mount', 'write', 'answer'].includes(name));
const scenario = fc.record({
  maxEntries: fc.constantFrom(100, 1),
  /** Only a runtime with a window sweeps its cache by a timer. */
  hasWindow: fc.boolean(),
  /** Leaving some actions out lets the others build up states that they would keep resetting. */
  without: fc.subarray(OPTIONAL_ACTIONS),
  /** All steps meet on one identity, where the races are. */
  crowded: fc.boolean(),
  /** The server handles a read as it arrives, so that its answer is as old as can be. */
  eagerReads: fc.boolean(),
  steps: fc.array(step, { maxLength: 150, size: 'max' }),
});

/** Answers everything, and lets whatever waits for a timer go. */
async function drain(world: World): Promise<void> {
  for (let round = 0; round < 100; round++) {
    await (world.timersPending ? wait(world, SHORT_WAIT) : undefined);
    await settle();
    checkAtRest(world);
    if (!world.server.unanswered().length) return;
    await ACTIONS.answer[0](world, { which: 0, variant: 0 } as Dice);
  }
  world.faults.push('end: the requests never stop');
}

async function finish(world: World): Promise<void> {
  await drain(world);
  // Only a failure or a cancel may leave a watcher behind the server.
  for (const watcher of world.watchers.filter(mayAsk)) {
    const { status, refetch } = watcher.observer.getState();
    if (status === 'FAILED' || watcher.interrupted) world.follow('refetch', refetch());
  }
  await drain(world);
  checkAtEnd(world);
}

const runs = runsOf(500);

test('under random use, one client keeps to the state table and the six rules', {
  timeout: runs.testTimeout,
}, async () => {
  fakeClock();
  let world: World;
  let stepsTaken = 0;
  let reports = 0;
  const timers = followTimers((ms) => world.demand(ms < 2 ** 31, `rule 6: a timer of ${ms} ms overflows`));
  const onRejection = (reason: unknown) => world.faults.push(`rule 3: an unhandled rejection, ${reason}`);
  // A spy would remember every call of a long run.
  vi.stubGlobal('console', {
    ...console,
    error: (error: unknown) => world.demand(++reports && error === MISTAKE, `rule 3: the engine threw ${error}`),
  });
  process.on('unhandledRejection', onRejection);
  onTestFinished(() => {
    process.off('unhandledRejection', onRejection);
    vi.unstubAllGlobals();
  });

  const property = fc.asyncProperty(
    scenario,
    async ({ maxEntries, hasWindow, without, crowded, eagerReads, steps }) => {
      vi.stubGlobal('window', hasWindow ? {} : undefined);
      for (const timer of timers) clearTimeout(timer);
      world = new World(maxEntries, eagerReads);
      for (const { action, gap, ...dice } of steps) {
        if (without.includes(action)) continue;
        if (crowded) dice.place = { path: PATHS[1], tenant: '' };
        const acting = ACTIONS[action][0](world, dice);
        if (acting) await acting;
        stepsTaken++;
        if (gap === 'all') await settle().then(() => checkAtRest(world));
        else for (let left = gap; left > 0; left--) await undefined;
      }
      await finish(world);
      for (const watcher of world.watchers) watcher.stop();
      await settle();
      world.demand(![...timers].some((timer) => timer.hasRef()), 'rule 6: a timer keeps the process alive');
      if (world.faults.length) throw new Error(world.faults[0]);
    },
  );
  await fc.assert(property, runs);

  expect(reports).toBeGreaterThan(0);
  if (process.env.PROPERTY_SCALE) process.stdout.write(`${stepsTaken} steps\n`);
});

import type { Sample } from '../probe/measure';
import type { Task } from './suites';

/** One metric over the rounds. */
export interface Spread {
  median: number;
  min: number;
  max: number;
}

/** By task, then library: the metrics, the headline first; or why there are none. */
export type Results = Record<string, Record<string, Record<string, Spread> | string>>;

/** The result of a run that threw. */
export const FAILED = 'FAILED';

/**
 * Measures each task and library once a round, one at a time, and rotates the order of the libraries each round.
 * A pair that was killed, failed or does not apply is not tried again.
 */
export async function runRounds(tasks: readonly Task[], rounds: number): Promise<Results> {
  const plan = tasks.map((task) => ({
    task,
    runs: task.libraries.map((library) => ({ library, samples: [] as Sample[] })),
  }));

  for (let round = 0; round < rounds; round++) {
    for (const { task, runs } of plan.filter(({ task }) => round === 0 || !task.isExact)) {
      const first = round % runs.length;
      for (const { library, samples } of [...runs.slice(first), ...runs.slice(0, first)]) {
        if (typeof samples.at(-1) === 'string') continue;
        const sample = await task.measure(library).catch((error: Error) => {
          console.error(error.message);
          return FAILED;
        });
        samples.push(sample);
        console.error(`${round + 1}/${rounds} ${task.name} ${library} ${JSON.stringify(sample, shorten)}`);
      }
    }
  }

  return Object.fromEntries(
    plan.map(({ task, runs }) => [
      task.name,
      Object.fromEntries(runs.map(({ library, samples }) => [library, summarise(samples)])),
    ]),
  );
}

/** The median of one library's metric, if it was measured. Default: the task's headline metric. */
export function medianOf(results: Results, task: string, library: string, metric?: string): number | undefined {
  const metrics = results[task]?.[library];
  if (typeof metrics !== 'object') return undefined;
  return (metric ? metrics[metric] : Object.values(metrics)[0])?.median;
}

const shorten = (_key: string, value: unknown): unknown => (typeof value === 'number' ? +value.toPrecision(5) : value);

function summarise(samples: readonly Sample[]): Record<string, Spread> | string {
  const reason = samples.find((sample) => typeof sample === 'string');
  if (reason) return reason;
  const measured = samples.filter((sample) => typeof sample === 'object');
  return Object.fromEntries(
    Object.keys(measured[0] ?? {}).map((metric) => {
      const values = measured.map((sample) => sample[metric] as number).sort((a, b) => a - b);
      const at = (index: number): number => values.at(index) as number;
      const middle = (values.length - 1) / 2;
      return [metric, { median: (at(Math.floor(middle)) + at(Math.ceil(middle))) / 2, min: at(0), max: at(-1) }];
    }),
  );
}

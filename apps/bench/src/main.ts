import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { FAILED, type Results, runRounds } from './driver/rounds';
import { tasks } from './driver/suites';
import { chartOf } from './report/chart';
import { growthTable, taskTable } from './report/tables';
import { targetsTable } from './report/targets';

const USAGE = `npm run bench -- [flags]

  --only a,b       these libraries, and each table's baseline
  --scenario a,b   these scenarios; * stands for any text, as in 'mount-*' or '*-url'
  --rounds N       default 5
  --json FILE      also write the results there
  --from FILE      measure nothing: report what --json wrote
  --chart FILE     also write an SVG chart there
  --help           show this, and the scenarios`;

interface Run {
  method: string;
  results: Results;
}

const text = { type: 'string' } as const;
const options = { only: text, scenario: text, rounds: text, json: text, from: text, chart: text };

/** npm runs scripts in the package's folder, and notes where it was called. */
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '', path);

/** The names that a flag selects. Default: all. */
function pick(names: readonly string[], flag = '*'): string[] {
  return flag.split(',').flatMap((pattern) => {
    const matcher = new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`);
    const matches = names.filter((name) => matcher.test(name));
    if (matches.length === 0) throw new Error(`Nothing is called "${pattern}". Choose from: ${names.join(', ')}.`);
    return matches;
  });
}

async function measure(flags: { only?: string; scenario?: string; rounds?: string }): Promise<Run> {
  const rounds = Number(flags.rounds ?? 5);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number above zero.');
  const libraries = pick([...new Set(tasks.flatMap((task) => task.libraries))], flags.only);
  const names = pick(
    tasks.map((task) => task.name),
    flags.scenario,
  );
  const chosen = tasks
    .filter((task) => names.includes(task.name) && task.libraries.some((library) => libraries.includes(library)))
    .map((task) => ({
      ...task,
      libraries: task.libraries.filter((name) => name === task.baseline || libraries.includes(name)),
    }));
  if (chosen.length === 0) throw new Error('None of these libraries takes part in these scenarios.');

  const machine = `${cpus().length} × ${cpus()[0]?.model}, ${process.platform}, Node ${process.version}`;
  return {
    method: `Medians of ${rounds} ${rounds === 1 ? 'round' : 'rounds'} on ${machine}.`,
    results: await runRounds(chosen, rounds),
  };
}

/** Gives the exit code. */
async function main(): Promise<number> {
  const flags = parseArgs({ options: { ...options, help: { type: 'boolean' } } }).values;
  if (flags.help) {
    console.log(`${USAGE}\n\n${tasks.map(({ name, title }) => `  ${name.padEnd(28)}${title}`).join('\n')}`);
    return 0;
  }

  const run: Run = flags.from ? JSON.parse(readFileSync(fromCaller(flags.from), 'utf8')) : await measure(flags);
  const { method, results } = run;
  const tables = [...tasks.map((task) => taskTable(task, results)), growthTable(tasks, results), targetsTable(results)];
  console.log([method, ...tables].filter(Boolean).join('\n\n'));
  if (flags.json) writeFileSync(fromCaller(flags.json), `${JSON.stringify(run, null, 2)}\n`);
  if (flags.chart) writeFileSync(fromCaller(flags.chart), chartOf(results));
  return Object.values(results).flatMap(Object.values).includes(FAILED) ? 1 : 0;
}

const code = await main().catch((error: Error) => {
  console.error(error.message);
  return 1;
});
// The server of Chromium's blank page would keep the process alive.
process.stdout.write('', () => process.exit(code));

import { bindApi, createClient, RequestError } from '@roundtrip/core';
import { listTasks, listWorkloads } from './api/endpoints';

const address = process.argv[2] ?? 'http://127.0.0.1:4180';
const api = bindApi(createClient({ baseUrl: `${address}/api` }), { listTasks, listWorkloads });

try {
  const [tasks, workloads] = await Promise.all([api.listTasks(), api.listWorkloads()]);
  for (const { team, points, donePoints } of workloads) {
    console.log(`${team}: ${donePoints} of ${points} points done`);
    for (const task of tasks.filter((each) => each.team === team)) {
      console.log(`  ${task.status.padEnd(6)} ${task.title}`);
    }
  }
} catch (error) {
  if (!(error instanceof RequestError)) throw error;
  console.error(
    error.kind === 'network' ? `No demo answers at ${address}. Start it, or give its address.` : error.message,
  );
  process.exitCode = 1;
}

import { useFetch, useRequest } from '@roundtrip/react';
import type { ReactNode } from 'react';
import { listTasks, moveTask } from '../api/endpoints';
import { toast } from '../browser/toast';
import { Columns } from '../components/columns';
import { Failure } from '../components/feedback';

/** There is no rollback code: a move that fails takes away its own change, however many others overlap it. */
export function OptimisticPage(): ReactNode {
  const tasks = useFetch(listTasks());
  const move = useRequest({
    request: moveTask,
    fetchKey: ({ params }) => params.id,
    optimistic: (cache, { input: { params, body } }) =>
      cache.update(listTasks(), (all) => all.map((task) => (task.id === params.id ? { ...task, ...body } : task))),
    onError: toast,
  });

  return (
    <>
      <Failure error={tasks.error} onRetry={tasks.refetch} />
      <Columns
        tasks={tasks.data}
        loading={tasks.withLoader}
        onMove={({ id }, status) => move.fetch({ params: { id }, body: { status } })}
        isSaving={({ id }) => Boolean(move.fetches[id]?.fetching)}
      />
      <p className="hint">Drag a card or use its arrows. A dashed card is one that the server has yet to confirm.</p>
    </>
  );
}

import { Fetch, Request } from '@roundtrip/react';
import type { ReactNode } from 'react';
import { addTask, listTasks } from '../api/endpoints';
import { Card } from '../components/card';
import { Failure, Skeleton, StateBadge } from '../components/feedback';
import { TaskRows } from '../components/rows';
import { TaskForm } from '../components/task-form';

/** The components take the options of the hooks, and hand their state to a function. */
export function RenderPropsPage(): ReactNode {
  return (
    <>
      <Request request={addTask}>
        {({ fetch, fetching, error }) => (
          <>
            <TaskForm saving={fetching} onAdd={(body) => fetch({ body })} />
            <Failure error={error} />
          </>
        )}
      </Request>
      <Fetch {...listTasks()} loaderDelay={150}>
        {({ status, data, error, fetching, withLoader, refetch }) => (
          <Card title="All tasks" aside={<StateBadge status={status} fetching={fetching} />}>
            {withLoader && <Skeleton />}
            <Failure error={error} onRetry={refetch} />
            {data && <TaskRows tasks={data.toReversed()} />}
          </Card>
        )}
      </Fetch>
    </>
  );
}

import { SuspenseFetch, useSuspenseFetch } from '@roundtrip/react';
import { type ReactNode, Suspense } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { listHistory, listTasks, listWorkloads } from '../api/endpoints';
import { Card } from '../components/card';
import { Failure, Skeleton } from '../components/feedback';
import { ActivityRows, TaskRows, Workloads } from '../components/rows';

/** Each read writes its data beside its markup. Two have a `delay`, so that the panels can be seen arriving. */
export function StreamedPage(): ReactNode {
  return (
    <>
      <Panel title="This sprint">
        <SuspenseFetch {...listWorkloads()}>{({ data }) => <Workloads workloads={data} />}</SuspenseFetch>
      </Panel>
      <div className="pair">
        <Panel title="Tasks">
          <SuspenseFetch {...listTasks()} delay={400}>
            {({ data }) => <TaskRows tasks={data.slice(0, 8)} />}
          </SuspenseFetch>
        </Panel>
        <Panel title="Lately">
          <Lately />
        </Panel>
      </div>
    </>
  );
}

/** With the hook, the caller places `transfer`, the element that carries the data to the browser. */
function Lately(): ReactNode {
  const { data, transfer } = useSuspenseFetch({ ...listHistory({ query: { limit: 8 } }), delay: 800 });
  return (
    <>
      <ActivityRows activities={data.list} />
      {transfer}
    </>
  );
}

function Panel({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Card title={title}>
      <ErrorBoundary
        fallbackRender={({ error, resetErrorBoundary }) => (
          <Failure error={error as Error} onRetry={resetErrorBoundary} />
        )}
      >
        <Suspense fallback={<Skeleton />}>{children}</Suspense>
      </ErrorBoundary>
    </Card>
  );
}

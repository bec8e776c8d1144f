import { useFetch } from '@roundtrip/react';
import { type ReactNode, useState } from 'react';
import { getSession, listTasks, listWorkloads } from '../api/endpoints';
import type { Team } from '../api/model';
import { Card } from '../components/card';
import { Failure, Skeleton } from '../components/feedback';
import { TaskRows, Workloads } from '../components/rows';
import { TeamSelect } from '../components/team-select';

/** The server fetches the first two reads together, and the third, which depends on them, in another pass. */
export function ServerRenderedPage(): ReactNode {
  const session = useFetch(getSession());
  const workloads = useFetch(listWorkloads());
  const ownTeam = session.data?.team;
  const busiestTeam = workloads.data?.[0]?.team;

  return (
    <>
      <Card title="This sprint" aside={<small>{ownTeam ? `Signed in as ${ownTeam}` : 'Not signed in'}</small>}>
        {workloads.status === 'LOADING' && <Skeleton />}
        <Failure error={workloads.error} onRetry={workloads.refetch} />
        {workloads.data && <Workloads workloads={workloads.data} />}
      </Card>
      {busiestTeam && session.status !== 'LOADING' && <TeamTasks firstTeam={ownTeam ?? busiestTeam} />}
    </>
  );
}

function TeamTasks({ firstTeam }: { firstTeam: Team }): ReactNode {
  const [team, setTeam] = useState(firstTeam);
  const { status, data, error, refetch } = useFetch(listTasks({ query: { team } }));

  return (
    <Card title="Tasks" aside={<TeamSelect team={team} onChange={setTeam} />}>
      {status === 'LOADING' && <Skeleton />}
      <Failure error={error} onRetry={refetch} />
      {data && <TaskRows tasks={data} />}
    </Card>
  );
}

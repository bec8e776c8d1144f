import { usePagination } from '@roundtrip/react';
import { ConfigProvider, Table, type TableColumnsType, type ThemeConfig } from 'antd';
import type { ReactNode } from 'react';
import { listArchive } from '../api/endpoints';
import { type Task, TEAMS } from '../api/model';
import { Failure } from '../components/feedback';
import { TeamTag } from '../components/rows';

const THEME: ThemeConfig = { token: { colorPrimary: '#5b4ee4', fontFamily: 'inherit' } };
const COLUMNS: TableColumnsType<Task> = [
  { title: 'Number', dataIndex: 'id', sorter: true, width: 130 },
  { title: 'Task', dataIndex: 'title', sorter: true },
  {
    title: 'Team',
    dataIndex: 'team',
    filters: TEAMS.map((team) => ({ text: team, value: team })),
    render: (_, task) => <TeamTag team={task.team} />,
    width: 160,
  },
  { title: 'Points', dataIndex: 'points', sorter: true, width: 130 },
];

/** `tableProps` carries the rows, the pager and the loading state to the table, and its changes back. */
export function TablePage(): ReactNode {
  const { tableProps, error, refetch } = usePagination({
    request: ({ page, pageSize, sorter, filters }) =>
      listArchive({ query: { page, pageSize, sort: sorter?.field, order: sorter?.order, team: filters?.team } }),
    prefetchNext: true,
  });

  return (
    <ConfigProvider theme={THEME}>
      <Failure error={error} onRetry={refetch} />
      <div className="card table">
        <Table rowKey="id" size="middle" columns={COLUMNS} {...tableProps} />
      </div>
    </ConfigProvider>
  );
}

import type { ReactNode } from 'react';
import type { Activity, Task, Team, Workload } from '../api/model';
import { STATUS_LABELS } from './labels';

/** A team's name in its colour. */
export function TeamTag({ team }: { team: Team }): ReactNode {
  return (
    <span className="tag" data-team={team}>
      {team}
    </span>
  );
}

/** Tasks, one to a line. */
export function TaskRows({ tasks }: { tasks: Task[] }): ReactNode {
  return (
    <ul className="rows">
      {tasks.map((task) => (
        <li key={task.id}>
          <i className="dot" data-column={task.status} />
          <span className="grow">{task.title}</span>
          <small>{STATUS_LABELS[task.status]}</small>
          <TeamTag team={task.team} />
        </li>
      ))}
    </ul>
  );
}

/** Events or messages, one to a line. Times are in UTC, so that the server and the browser write the same. */
export function ActivityRows({ activities }: { activities: Activity[] }): ReactNode {
  return (
    <ul className="rows">
      {activities.map(({ id, team, text, at }) => (
        <li key={id} data-id={id}>
          <TeamTag team={team} />
          <span className="grow">{text}</span>
          <time dateTime={at}>{at.slice(11, 16)} UTC</time>
        </li>
      ))}
    </ul>
  );
}

/** A figure and a bar for each team. */
export function Workloads({ workloads }: { workloads: Workload[] }): ReactNode {
  return (
    <ul className="workloads">
      {workloads.map(({ team, points, donePoints }) => (
        <li key={team} data-team={team}>
          <TeamTag team={team} />
          <p>
            <strong>{donePoints}</strong> of {points} points done
          </p>
          <progress value={donePoints} max={points} aria-label={team} />
        </li>
      ))}
    </ul>
  );
}

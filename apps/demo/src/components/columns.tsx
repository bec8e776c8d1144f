import { ArrowLeft, ArrowRight, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { REVIEW_LIMIT, STATUSES, type Status, type Task } from '../api/model';
import { Skeleton } from './feedback';
import { STATUS_LABELS } from './labels';
import { TeamTag } from './rows';

interface Actions {
  onMove(task: Task, status: Status): void;
  onDelete?(task: Task): void;
  /** Whether a write to this task is on its way. */
  isSaving(task: Task): boolean;
}

/** The board's columns. Cards move by dragging, or by their arrow buttons. */
export function Columns({
  tasks = [],
  loading,
  ...actions
}: Actions & { tasks?: Task[]; loading: boolean }): ReactNode {
  const [dragged, setDragged] = useState<Task>();

  return (
    <div className="columns">
      {STATUSES.map((status) => {
        const cards = tasks.filter((task) => task.status === status);
        const accepts = dragged !== undefined && dragged.status !== status;
        return (
          <section
            key={status}
            aria-label={STATUS_LABELS[status]}
            data-accepts={accepts}
            onDragOver={(event) => accepts && event.preventDefault()}
            onDrop={() => {
              if (accepts) actions.onMove(dragged, status);
              setDragged(undefined);
            }}
          >
            <h2>
              <i className="dot" data-column={status} /> {STATUS_LABELS[status]}
              <small>{status === 'review' ? `${cards.length} of ${REVIEW_LIMIT}` : cards.length}</small>
            </h2>
            {loading && <Skeleton />}
            {cards.map((task) => (
              <TaskCard key={task.id} task={task} onDrag={setDragged} {...actions} />
            ))}
          </section>
        );
      })}
    </div>
  );
}

function TaskCard(props: Actions & { task: Task; onDrag(task: Task | undefined): void }): ReactNode {
  const { task, onDrag, onMove, onDelete, isSaving } = props;
  const column = STATUSES.indexOf(task.status);

  function arrow(status: Status | undefined, icon: ReactNode): ReactNode {
    if (!status) return null;
    return (
      <button type="button" aria-label={`Move to ${STATUS_LABELS[status]}`} onClick={() => onMove(task, status)}>
        {icon}
      </button>
    );
  }

  return (
    <article
      className="task"
      aria-label={task.title}
      aria-busy={isSaving(task)}
      draggable
      onDragStart={() => onDrag(task)}
      onDragEnd={() => onDrag(undefined)}
    >
      <h3>{task.title}</h3>
      <footer>
        <TeamTag team={task.team} />
        <small className="grow">{task.points} pt</small>
        {onDelete && (
          <button type="button" aria-label="Delete" onClick={() => onDelete(task)}>
            <Trash2 />
          </button>
        )}
        {arrow(STATUSES[column - 1], <ArrowLeft />)}
        {arrow(STATUSES[column + 1], <ArrowRight />)}
      </footer>
    </article>
  );
}

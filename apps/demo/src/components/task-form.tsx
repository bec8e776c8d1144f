import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Team } from '../api/model';
import { TeamSelect } from './team-select';

interface TaskFormProps {
  saving: boolean;
  onAdd(task: { title: string; team: Team }): Promise<{ ok: boolean }>;
}

/** Asks for a new task. What was typed stays until the server has accepted it. */
export function TaskForm({ saving, onAdd }: TaskFormProps): ReactNode {
  const [title, setTitle] = useState('');
  const [team, setTeam] = useState<Team>('mobile');

  return (
    <form
      className="inline-form"
      onSubmit={async (event) => {
        event.preventDefault();
        const { ok } = await onAdd({ title, team });
        if (ok) setTitle((typed) => (typed === title ? '' : typed));
      }}
    >
      <input
        aria-label="New task"
        placeholder="What needs doing?"
        required
        maxLength={120}
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <TeamSelect team={team} onChange={setTeam} />
      <button type="submit" className="primary" disabled={saving}>
        <Plus /> Add task
      </button>
    </form>
  );
}

import type { ReactNode } from 'react';
import { TEAMS, type Team } from '../api/model';

/** A choice of one team. */
export function TeamSelect({ team, onChange }: { team: Team; onChange(team: Team): void }): ReactNode {
  return (
    <select aria-label="Team" value={team} onChange={(event) => onChange(event.target.value as Team)}>
      {TEAMS.map((each) => (
        <option key={each}>{each}</option>
      ))}
    </select>
  );
}

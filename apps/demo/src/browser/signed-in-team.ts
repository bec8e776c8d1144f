import { TEAM_COOKIE, TEAMS, type Team } from '../api/model';

/** Who was signed in when the page loaded. It is the scope of every client, here and on the server. */
export function signedInTeam(): Team | undefined {
  const cookies = document.cookie.split('; ');
  return TEAMS.find((team) => cookies.includes(`${TEAM_COOKIE}=${team}`));
}

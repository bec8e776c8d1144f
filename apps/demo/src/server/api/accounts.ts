import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { z } from 'zod';
import { type Grant, PASSWORD, TEAM_COOKIE, TEAMS, type Team, TOKEN_LIFETIME } from '../../api/model';
import { checked, problem } from './problem';

const SESSION_COOKIE = 'roundtrip_session';
const MESSAGES: Record<Team, string[]> = {
  design: ['The new icons are approved.', 'The night map passed its contrast check.'],
  mobile: ['The app store accepted the update.', 'The beta has 40 new testers.'],
  platform: ['The dock certificates expire on Friday.', 'The old database can be switched off.'],
};

/** A session in an HttpOnly cookie, which buys tokens that last six seconds. */
export function accountRoutes(now: () => number): Hono {
  const sessions = new Map<string | undefined, Team>();
  const grants = new Map<string | undefined, Grant & { session: string }>();

  function grant(session: string): Grant {
    for (const [token, { expiresAt }] of grants) if (expiresAt <= now()) grants.delete(token);
    const fresh = { token: randomUUID(), expiresAt: now() + TOKEN_LIFETIME };
    grants.set(fresh.token, { ...fresh, session });
    return fresh;
  }

  return new Hono()
    .post('/session', checked('json', z.object({ team: z.enum(TEAMS), password: z.string() })), (c) => {
      const { team, password } = c.req.valid('json');
      if (password !== PASSWORD) throw problem(403, 'That is not the password.');
      const session = randomUUID();
      sessions.set(session, team);
      setCookie(c, SESSION_COOKIE, session, { httpOnly: true, sameSite: 'Strict' });
      setCookie(c, TEAM_COOKIE, team, { sameSite: 'Strict' });
      return c.json(grant(session), 201);
    })
    .get('/session', (c) => c.json({ team: sessions.get(getCookie(c, SESSION_COOKIE)) ?? null }))
    .delete('/session', (c) => {
      sessions.delete(deleteCookie(c, SESSION_COOKIE));
      deleteCookie(c, TEAM_COOKIE);
      return c.body(null, 204);
    })
    .post('/tokens', (c) => {
      const session = getCookie(c, SESSION_COOKIE);
      if (session && sessions.has(session)) return c.json(grant(session), 201);
      deleteCookie(c, TEAM_COOKIE);
      return c.json({ status: 401, detail: 'The session has ended.' }, 401);
    })
    .get('/inbox', (c) => {
      const held = grants.get(c.req.header('authorization')?.replace('Bearer ', ''));
      const team = held && held.expiresAt > now() && sessions.get(held.session);
      if (!team) throw problem(401, 'The token has expired.');
      return c.json({ team, messages: MESSAGES[team] });
    });
}

import { useFetch, useRequest } from '@roundtrip/react';
import { LogOut, Mail, RefreshCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { closeSession, getInbox, openSession } from '../api/endpoints';
import { PASSWORD, type Team } from '../api/model';
import { session, switchAccount } from '../browser/client';
import { toast } from '../browser/toast';
import { Card } from '../components/card';
import { Failure, Skeleton } from '../components/feedback';
import { TeamSelect } from '../components/team-select';
import { TokenTimer } from '../components/token-timer';

/** No request here knows about tokens. That is the work of `bearerAuth`, in browser/client.ts. */
export function AccountPage(): ReactNode {
  const { team, grant } = useStore(session);
  const signOut = useRequest({ ...closeSession(), onSuccess: () => switchAccount(), onError: toast });
  if (!team) return <SignIn />;

  const signOutButton = (
    <button type="button" disabled={signOut.fetching} onClick={() => signOut.fetch()}>
      <LogOut /> Sign out
    </button>
  );
  return (
    <div className="pair">
      <Inbox />
      <Card title={`Signed in as ${team}`} aside={signOutButton}>
        {grant ? <TokenTimer grant={grant} /> : <p className="empty">The next request gets a token.</p>}
      </Card>
    </div>
  );
}

function SignIn(): ReactNode {
  const [team, setTeam] = useState<Team>('design');
  const [password, setPassword] = useState(PASSWORD);
  const signIn = useRequest({
    request: openSession,
    onSuccess: (grant, { input }) => switchAccount(input.body.team, grant),
  });

  return (
    <Card title="Choose a team">
      <form
        className="inline-form"
        onSubmit={(event) => {
          event.preventDefault();
          signIn.fetch({ body: { team, password } });
        }}
      >
        <TeamSelect team={team} onChange={setTeam} />
        <input
          type="password"
          aria-label="Password"
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
        <button type="submit" className="primary" disabled={signIn.fetching}>
          Sign in
        </button>
      </form>
      <Failure error={signIn.error} />
      <p className="hint">The password is “{PASSWORD}”. Signing in or out in one tab does the same in every other.</p>
    </Card>
  );
}

function Inbox(): ReactNode {
  const { data, error, fetching, withLoader, refetch } = useFetch(getInbox());
  const refresh = (
    <button type="button" className="primary" disabled={fetching} onClick={() => refetch()}>
      <RefreshCw /> Check again
    </button>
  );

  return (
    <Card title="Inbox" aside={refresh}>
      {withLoader && <Skeleton />}
      <Failure error={error} />
      <ul className="rows">
        {data?.messages.map((message) => (
          <li key={message}>
            <Mail /> {message}
          </li>
        ))}
      </ul>
    </Card>
  );
}

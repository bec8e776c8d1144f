import { type ReactNode, useEffect, useState } from 'react';
import { type Grant, TOKEN_LIFETIME } from '../api/model';

/** Counts down what is left of a token's life. */
export function TokenTimer({ grant }: { grant: Grant }): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 100);
    return () => clearInterval(timer);
  }, []);
  const left = Math.max(grant.expiresAt - now, 0);

  return (
    <div className="token">
      <p>
        Token <code>…{grant.token.slice(-6)}</code>{' '}
        {left > 0 ? `expires in ${(left / 1000).toFixed(1)} s.` : 'has expired. Check the inbox again.'}
      </p>
      <progress aria-label="Time left" value={left} max={TOKEN_LIFETIME} />
    </div>
  );
}

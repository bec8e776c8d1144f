import { createClient, hydrate, syncTabs } from '@roundtrip/core';
import { readServerData } from '@roundtrip/react';
import { hydrateRoot } from 'react-dom/client';
import { HydratedApp } from '../hydrated-app';
import { signedInTeam } from './signed-in-team';

const client = createClient({ baseUrl: '/api', scope: signedInTeam() });
syncTabs(client);
hydrate(client, readServerData());
hydrateRoot(document.querySelector('#root') as Element, <HydratedApp client={client} path={location.pathname} />);

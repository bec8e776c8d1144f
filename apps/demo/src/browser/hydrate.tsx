import { createClient, hydrate } from '@roundtrip/core';
import { readServerData } from '@roundtrip/react';
import { hydrateRoot } from 'react-dom/client';
import { HydratedApp } from '../hydrated-app';

const client = createClient({ baseUrl: '/api' });
hydrate(client, readServerData());
hydrateRoot(document.querySelector('#root') as Element, <HydratedApp client={client} path={location.pathname} />);

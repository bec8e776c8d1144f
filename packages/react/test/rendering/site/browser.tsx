import { createClient, hydrate } from '@roundtrip/core';
import { readServerData } from '@roundtrip/react';
import { hydrateRoot } from 'react-dom/client';
import { pageAt } from './pages';

const client = createClient({ baseUrl: '/api' });
client.subscribe(({ type, request }) => console.warn(type, request.url));
hydrate(client, readServerData());
hydrateRoot(document.getElementById('root'), pageAt(location.pathname, client));

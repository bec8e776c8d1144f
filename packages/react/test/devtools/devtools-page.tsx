import { createClient } from '@roundtrip/core';
import { RequestProvider, useFetchAll } from '@roundtrip/react';
import { Devtools } from '@roundtrip/react/devtools';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const sent = [];
const transport = async (url) => Response.json({ asked: sent.push(url) });
const Readers = () => `${useFetchAll({ requests: ['/a', '/b'] }).map(({ status }) => status)}`;

Object.assign(window, { sent });
createRoot(document.body.appendChild(document.createElement('main'))).render(
  <StrictMode>
    <RequestProvider client={createClient({ transport })}>
      <Readers />
      <Devtools />
    </RequestProvider>
  </StrictMode>,
);

import { createClient, observeFetch, syncTabs } from '@roundtrip/core';
import { getNetwork, setNetwork } from '../api/endpoints';
import '../styles/index.css';
import { toast } from './toast';

// The network panel is on every page, with or without React. Its own client keeps it out of the app's devtools.
const client = createClient({ baseUrl: '/api', onError: toast });
syncTabs(client, { name: 'network-panel' });

const form = document.querySelector('#network') as HTMLFormElement;
const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

function showValues(): void {
  field('latencyText').value = `${field('latency').value} ms`;
  field('failureRateText').value = `${field('failureRate').value}%`;
}

form.addEventListener('input', showValues);
form.addEventListener('change', (event) => {
  const { name, type, checked, valueAsNumber } = event.target as HTMLInputElement;
  client.request(setNetwork({ body: { [name]: type === 'checkbox' ? checked : valueAsNumber } }));
});

let wasOffline = false;
observeFetch(client, getNetwork()).subscribe(({ data, fetching }) => {
  if (!data || fetching) return;
  field('latency').valueAsNumber = data.latency;
  field('failureRate').valueAsNumber = data.failureRate;
  field('offline').checked = data.offline;
  field('settings').disabled = false;
  showValues();
  // The switch cuts connections at the server, which the browser cannot know. This is what it says when a real one is back.
  if (wasOffline && !data.offline) dispatchEvent(new Event('online'));
  wasOffline = data.offline;
});

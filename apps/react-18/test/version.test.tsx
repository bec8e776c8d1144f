import { createClient } from '@roundtrip/core';
import { RequestProvider, useFetch } from '@roundtrip/react';
import { render } from '@testing-library/react';
import { StrictMode, version } from 'react';
import { version as domVersion } from 'react-dom';
import { expect, test } from 'vitest';

test('React and React DOM are version 18', () => {
  expect([version, domVersion]).toEqual([expect.stringMatching(/^18\./), expect.stringMatching(/^18\./)]);
});

// The source lives beside React 19. Had it imported that one, its hooks would throw under this renderer.
test('the source of the hooks gets that same React', async () => {
  const client = createClient({ baseUrl: 'https://api.test', transport: async () => Response.json({ name: 'Ada' }) });
  const User = () => <p>{useFetch<{ name: string }>('/user').data?.name}</p>;
  const view = render(
    <StrictMode>
      <RequestProvider client={client}>
        <User />
      </RequestProvider>
    </StrictMode>,
  );
  expect((await view.findByText('Ada')).tagName).toBe('P');
  view.unmount();
});

import { fireEvent, screen } from '@testing-library/react';
import { HttpResponse } from 'msw';
import { expect, test, vi } from 'vitest';
import { client, Download, describeBalance, Upload } from '../src/technarts-use-api';
import { failure, mockApi } from './support/api';
import { press, step, testPage } from './support/page';

const api = mockApi();
const { show } = testPage(client);

test.each([
  ['You have 5', () => ({ amount: 5 })],
  ['The server said 503', () => failure(503)],
  ['The server did not answer', () => HttpResponse.error()],
  ['The answer made no sense', () => ({ amount: 'five' })],
])('a call resolves with "%s"', async (expected, answer) => {
  api.on('GET /balance', answer);
  expect(await describeBalance()).toBe(expected);
});

test('an override holds for one call', async () => {
  api.on('GET /balance', ({ request }) => ({ amount: request.headers.has('x-savings') ? 900 : 5 }));
  expect(await describeBalance({ headers: { 'x-savings': 'yes' } })).toBe('You have 900');
  expect(await describeBalance()).toBe('You have 5');
});

test.each([201, 413])('an upload sends the file, and reports its start and its end with %i', async (status) => {
  let received = '';
  api.on('POST /receipts', async ({ request }) => {
    received = await request.text();
    return new HttpResponse(null, { status });
  });
  const events: string[] = [];
  await show(<Upload report={(event) => events.push(event)} />);
  api.hold();
  const files = [new File(['Two coffees'], 'lunch.txt')];
  await step(() => fireEvent.change(screen.getByLabelText('Receipt'), { target: { files } }));
  expect(events).toEqual(['start lunch.txt']);
  await step(api.release);
  expect(events).toEqual(['start lunch.txt', `end lunch.txt ${status}`]);
  expect(received).toMatch(/name="receipt"; filename="lunch.txt".*Two coffees/s);
});

test("a download is saved under the server's name, in another format for one call", async () => {
  api.on('GET /statement', ({ query }) => {
    const headers = { 'content-disposition': `attachment; filename="statement.${query.get('format')}"` };
    return new HttpResponse(`All of ${query.get('year')}`, { headers });
  });
  const offered = vi.spyOn(URL, 'createObjectURL').mockReturnValue('blob:statement');
  const clicked = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockReturnValue();
  await show(<Download />);
  await press('Download as CSV');
  await press('Download');
  expect(clicked.mock.contexts.map((link) => (link as HTMLAnchorElement).download)).toEqual([
    'statement.csv',
    'statement.pdf',
  ]);
  const saved = await Promise.all(offered.mock.calls.map(([blob]) => (blob as Blob).text()));
  expect(saved).toEqual(['All of 2026', 'All of 2026']);
});

import { expect, test } from 'vitest';
import { client, ReportButton, TeamContext } from '../src/toggle-request';
import { failure, mockApi } from './support/api';
import { elapse, press, step, testPage, text } from './support/page';

const api = mockApi();
const { show } = testPage(client);
const report = (rows: number, finished = true) => ({ payload: { rows, finished } });
const page = (team: string) => (
  <TeamContext value={team}>
    <ReportButton year={2026} />
  </TeamContext>
);

function answer(...replies: unknown[]) {
  api.on('GET /v2/teams/:team/reports/:year', () => replies.shift());
}

async function ask() {
  await press('Report');
  await elapse(100);
}

test('a press sends, after the delay, a transformed request for the team that the context has then', async () => {
  answer(report(5));
  const replace = await show(page('sales'));
  await replace(page('r&d'));
  await elapse(1000);
  await press('Report');
  await elapse(99);
  expect(api.sent()).toEqual([]);
  await elapse(1);
  expect(api.sent()).toEqual(['GET /v2/teams/r%26d/reports/2026']);
  expect(api.last().credentials).toBe('include');
  expect(text()).toBe('Report5 rows');
});

test('functions choose which errors are retried, and after how long', async () => {
  answer(failure(409, { code: 'BUSY' }), failure(409, { code: 'BUSY' }), report(5));
  await show(page('sales'));
  await ask();
  await elapse(500);
  await elapse(999);
  expect(api.sent()).toHaveLength(2);
  await elapse(1);
  expect(text()).toBe('Report5 rows');
});

test('another error is transformed, and neither retried nor polled', async () => {
  answer(failure(429, { code: 'QUOTA' }));
  await show(page('sales'));
  await ask();
  await elapse(60_000);
  expect(text()).toBe('ReportNo reports are left this month');
  expect(api.sent()).toHaveLength(1);
});

test('a function polls until the report is finished', async () => {
  answer(report(1, false), report(2, false), report(3));
  await show(page('sales'));
  await ask();
  for (const rows of [2, 3, 3]) {
    await elapse(2100);
    expect(text()).toBe(`Report${rows} rows`);
  }
  expect(api.sent()).toHaveLength(3);
});

test('the previous reply stays while the next loads', async () => {
  answer(report(5), report(8));
  await show(page('sales'));
  await ask();
  api.hold();
  await ask();
  expect([text(), api.sent().length]).toEqual(['Report5 rows', 2]);
  await step(api.release);
  expect(text()).toBe('Report8 rows');
});

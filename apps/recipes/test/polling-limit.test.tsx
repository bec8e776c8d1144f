import { expect, test } from 'vitest';
import { QueueLength } from '../src/polling-limit';
import { failure, mockApi } from './support/api';
import { elapse, press, testPage, text } from './support/page';

const api = mockApi();
const { show } = testPage();

/** The requests with these numbers, from 1, succeed. */
function succeedAt(...numbers: number[]) {
  api.on('GET /queue', () => (numbers.includes(api.sent().length) ? { waiting: api.sent().length } : failure(503)));
}

async function tenSeconds() {
  for (let second = 0; second < 10; second++) await elapse(1000);
}

test('polling stops at the third failure in a row', async () => {
  succeedAt();
  await show(<QueueLength />);
  await tenSeconds();
  expect(api.sent()).toHaveLength(3);
});

test('a success resets the count', async () => {
  succeedAt(3);
  await show(<QueueLength />);
  await tenSeconds();
  expect(api.sent()).toHaveLength(6);
  expect(text()).toBe('3 waitingTry again');
});

test('a manual run resumes polling, even when it fails itself', async () => {
  succeedAt(5, 6);
  await show(<QueueLength />);
  await tenSeconds();
  await press('Try again');
  await elapse(1000);
  await elapse(1000);
  expect(text()).toBe('6 waiting');
});

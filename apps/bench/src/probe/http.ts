// Imported before the client under test, so that it only ever sees the in-memory fetch.
import { microseconds, nextTurn, perOperation, type Sample, verify } from './measure';

const URL = 'https://api.invalid/items/1';
const BODY = JSON.stringify({ id: 1, name: 'Ada', tags: ['a', 'b'] });
const BATCH = 100;
let calls = 0;

globalThis.fetch = async () => {
  calls++;
  return new Response(BODY, { headers: { 'content-type': 'application/json', 'content-length': `${BODY.length}` } });
};

/** The cost of one request. `get` resolves to the parsed body. */
export async function requests(get: (url: string) => Promise<{ name: string }>): Promise<Sample> {
  verify(JSON.stringify(await get(URL)) === BODY, 'the parsed body');
  const batch = async (): Promise<number> => {
    calls = 0;
    for (let sent = 0; sent < BATCH; sent++) verify((await get(URL)).name === 'Ada', 'the parsed body');
    verify(calls === BATCH, 'every request reaches fetch');
    await nextTurn();
    return BATCH;
  };
  await perOperation(batch, Infinity, 5000);
  return microseconds(await perOperation(batch, Infinity, 5000));
}

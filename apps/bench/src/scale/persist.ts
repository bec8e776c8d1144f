import { createClient, persist } from '@roundtrip/core';
import { BASE_URL, pathOf } from '../adapters/adapter';
import { microseconds, perOperation, range, type Sample, verify } from '../probe/measure';

/** The cost of saving one changed entry when `size` are cached and stored. The storage is a Map. */
export default async function saveOne(size: number): Promise<Sample> {
  const records = new Map<string, string>();
  let bytesWritten = 0;
  const storage = {
    getItem: (key: string): string | null => records.get(key) ?? null,
    setItem(key: string, value: string): void {
      bytesWritten += value.length;
      records.set(key, value);
    },
    removeItem: (key: string): void => void records.delete(key),
    getKeys: (prefix = ''): string[] => [...records.keys()].filter((key) => key.startsWith(prefix)),
  };
  const client = createClient({ baseUrl: BASE_URL, scope: 'public' });
  const { flush } = persist(client, { storage });
  for (const id of range(size)) client.setData(pathOf(id), { id, label: 'first' });
  await flush();
  const stored = records.size;

  let saves = 0;
  const save = async (): Promise<number> => {
    const id = (++saves * 7919) % size;
    client.setData(pathOf(id), { id, label: `save ${saves}.` });
    await flush();
    return 1;
  };
  await perOperation(save, 2000, 5000);
  const time = await perOperation(save, 2000, 5000);
  const isSaved = [...records.values()].some((record) => record.includes(`save ${saves}.`));
  verify(isSaved, 'the last change is in storage');
  return { ...microseconds(time), 'bytes written per save': bytesWritten / (saves + size), 'records stored': stored };
}

import { describe, expect, test } from 'vitest';
import { pageFor } from '../support/binding';
import { signalBindings } from '../support/bindings.svelte';

describe.each(signalBindings)('an effect that calls fetch, in $name', (binding) => {
  const { step, reactive, effect } = binding;

  function sendInEffect(show, options, input = () => undefined) {
    return show((use) => {
      const write = use('useRequest', () => ({ method: 'POST', url: '/visits', ...options }));
      effect(() => void write().fetch(input()));
      return () => write().status;
    });
  }

  test('does not send again when a token changes', async () => {
    const auth = reactive({ token: 'a' });
    const { network, show } = pageFor(binding, { headers: () => ({ authorization: auth.token }) });
    await sendInEffect(show, {});
    await network.reply('POST /visits', {});
    await step(() => (auth.token = 'b'));
    expect(await network.sent()).toEqual(['POST /visits']);
  });

  test.each(['optimistic', 'onStart', 'request'])('does not follow what %s reads', async (option) => {
    const other = reactive({ count: 0 });
    const { network, show } = pageFor(binding);
    await sendInEffect(show, { [option]: () => ({ body: { count: other.count } }) });
    await step(() => other.count++);
    expect(await network.sent()).toEqual(['POST /visits']);
  });

  test('follows its argument, to any depth', async () => {
    const draft = reactive({ tags: ['a'] });
    const { network, show } = pageFor(binding);
    await sendInEffect(show, {}, () => ({ body: draft }));
    await step(() => draft.tags.push('b'));
    expect(network.requests.map(({ body }) => body)).toEqual([{ tags: ['a'] }, { tags: ['a', 'b'] }]);
  });
});

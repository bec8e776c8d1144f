<script lang="ts">
import type { Client } from '@roundtrip/core';
import { provideClient, useFetch } from '@roundtrip/svelte';
import { untrack } from 'svelte';

const { client }: { client: Client } = $props();
provideClient(untrack(() => client));
const me = useFetch('/me');
let open = $state(false);
</script>

<p>{me.fetching}</p>
<button type="button" onclick={() => (open = true)}>Open</button>
{#each [1] as id (id)}
  <!-- svelte-ignore const_tag_deprecated -->
  {@const user = useFetch(`/users/${id}`)}
  <b>{user.data}</b>
{/each}
{#if open}
  {#await client.read({ url: '/me', staleTime: 0 }) then name}{name}{/await}
{/if}

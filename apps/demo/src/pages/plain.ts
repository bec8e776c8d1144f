import { type FetchState, observeFetch } from '@roundtrip/core';
import { listTasks, moveTask } from '../api/endpoints';
import type { Task } from '../api/model';
import { client } from '../browser/client';
import { toast } from '../browser/toast';

const tasks = observeFetch(client, listTasks());

const badge = element('span', { className: 'state' });
const refresh = element('button', { onclick: () => tasks.getState().refetch() }, 'Refresh');
const failure = element('p', { className: 'failure', role: 'alert' });
const list = element('ul', { className: 'rows' });
const header = element('header', {}, element('h2', {}, 'Checklist'), badge, refresh);
document.querySelector('main')?.append(element('section', { className: 'card' }, header, failure, list));

let shown: Task[] | undefined;
tasks.subscribe(render);
render(tasks.getState());

function render({ status, fetching, data, error }: FetchState<Task[]>): void {
  badge.textContent = status;
  Object.assign(badge.dataset, { status, fetching });
  failure.textContent = error?.message ?? '';
  // A refresh that changed nothing gives the same array, so the rows can stay.
  if (data !== shown) list.replaceChildren(...(data ?? []).map(row));
  shown = data;
}

function row({ id, title, status, team }: Task): HTMLElement {
  const box = element('input', { type: 'checkbox', checked: status === 'done' });
  box.addEventListener('change', async () => {
    const result = await client.request(moveTask({ params: { id }, body: { status: box.checked ? 'done' : 'todo' } }));
    if (result.ok) return;
    box.checked = status === 'done';
    toast(result.error);
  });
  const tag = element('span', { className: 'tag' }, team);
  tag.dataset.team = team;
  return element('li', {}, element('label', { className: 'check grow' }, box, title), tag);
}

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

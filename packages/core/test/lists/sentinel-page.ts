import { createClient, observeLoadMore } from '@roundtrip/core';

const element = (parent, style) => {
  const made = parent.appendChild(document.createElement('div'));
  Object.assign(made.style, style);
  return made;
};
const frame = () => new Promise(requestAnimationFrame);

/** Shows a list of rows 50 px high, two to a page, in the window or in a box with `style`. */
function show({ style, inWindow, total = 100, failAt, ...options }) {
  document.body.style.margin = '0';
  const box = element(document.body, style);
  const first = element(box, {});
  const second = element(box, {});
  const [end, list] = options.direction === 'prepend' ? [first, second] : [second, first];
  const scroller = inWindow ? document.documentElement : box;
  const asked = [];

  const transport = async (url) => {
    const offset = Number(url.split('=')[1]);
    asked.push(offset);
    if (offset === failAt && asked.indexOf(offset) === asked.length - 1) return new Response('', { status: 400 });
    return Response.json({ list: [offset, offset + 1], total });
  };
  const request = ({ offset }) => `/rows?from=${offset}`;
  const feed = observeLoadMore(createClient({ transport }), { request, pageSize: 2, ...options });
  const drawn = new Map();
  const draw = () => {
    for (const [at, id] of feed.getState().list.entries()) {
      if (drawn.has(id)) continue;
      drawn.set(id, element(list, { height: '50px' }));
      list.insertBefore(drawn.get(id), list.children[at]);
    }
  };
  // Frameworks draw a moment after they are told.
  const stop = feed.subscribe(() => queueMicrotask(draw));
  feed.getState().sentinelRef(end);

  /** Resolves with the number of rows once several frames have passed without a request. */
  const rest = async () => {
    for (let quiet = 0, count = 0; quiet < 6; count = asked.length) {
      await frame();
      quiet = feed.getState().fetching || count !== asked.length ? 0 : quiet + 1;
    }
    return drawn.size;
  };
  const scrollTo = (top) => void scroller.scrollTo({ top, behavior: 'instant' });
  const topOf = (id) => drawn.get(id).getBoundingClientRect().top;
  Object.assign(window, { asked, stop, rest, scrollTo, topOf });
  return rest();
}

Object.assign(window, { show });

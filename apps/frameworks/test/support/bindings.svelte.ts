import * as react from '@roundtrip/react';
import * as solid from '@roundtrip/solid';
import * as svelte from '@roundtrip/svelte';
import * as vue from '@roundtrip/vue';
import { act, createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createComponent, createEffect, createMemo, createSignal } from 'solid-js';
import { createMutable } from 'solid-js/store';
import { render } from 'solid-js/web';
import { mount, unmount } from 'svelte';
import { createApp, isRef, reactive, shallowRef, watchEffect } from 'vue';
import { settle } from '../../../../packages/core/test/support/held-transport';
import type { Binding } from './binding';
import Probe from './Probe.svelte';

async function step(work?: () => unknown): Promise<void> {
  work?.();
  await settle();
}

const always = (value) => () => value;

export const reactBinding: Binding = {
  name: 'React',
  step: async (work) => void (await act(() => step(work))),
  mount(target, client, component, first) {
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
    const hooks = { ...react };
    const Shown = ({ props }) => String(component((hook, options) => always(hooks[hook](options())), always(props))());
    const root = createRoot(target);
    const setProps = (props) =>
      root.render(
        createElement(
          StrictMode,
          null,
          createElement(react.RequestProvider, { client }, createElement(Shown, { props })),
        ),
      );
    setProps(first);
    return { setProps, unmount: () => root.unmount() };
  },
};

export const vueBinding: Binding = {
  name: 'Vue',
  step,
  mount(target, client, component, first) {
    const hooks = { ...vue };
    const props = shallowRef(first);
    const use = (hook, options) => {
      const refs = hooks[hook](options);
      return isRef(refs) ? () => refs.value : always(reactive(refs));
    };
    const app = createApp({
      setup() {
        const text = component(use, () => props.value);
        return () => String(text());
      },
    });
    app.use(vue.roundtrip(client)).mount(target);
    return { setProps: (next) => (props.value = next), unmount: () => app.unmount() };
  },
};

export const svelteBinding: Binding = {
  name: 'Svelte',
  step,
  mount(target, client, component, first) {
    const hooks = { ...svelte };
    let props = $state.raw(first);
    const setup = () => {
      svelte.provideClient(client);
      return component(
        (hook, options) => always(hooks[hook](options)),
        () => props,
      );
    };
    const app = mount(Probe, { target, props: { setup } });
    return { setProps: (next) => (props = next), unmount: () => void unmount(app) };
  },
};

export const solidBinding: Binding = {
  name: 'Solid',
  step,
  mount(target, client, component, first) {
    const hooks = { ...solid };
    const [props, setProps] = createSignal(first);
    const Shown = () => {
      const text = component((hook, options) => always(hooks[hook](options)), props);
      return createMemo(() => String(text()));
    };
    const app = () =>
      createComponent(solid.RequestProvider, {
        client,
        get children() {
          return createComponent(Shown, {});
        },
      });
    return { setProps, unmount: render(app, target) };
  },
};

/** The bindings whose components run once, each with its way to make deeply reactive state and an effect. */
export const signalBindings = [
  { ...vueBinding, reactive, effect: watchEffect },
  {
    ...svelteBinding,
    reactive(value) {
      const state = $state(value);
      return state;
    },
    effect(work) {
      $effect(work);
    },
  },
  { ...solidBinding, reactive: createMutable, effect: createEffect },
];

export const bindings = [reactBinding, ...signalBindings];

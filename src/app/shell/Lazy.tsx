import { type ComponentType, createElement, type ReactNode, useEffect, useState } from 'react';
import type { Loader } from './manifest';

const loaded = new WeakMap<object, unknown>();

export async function preload<Props>(load: Loader<Props>): Promise<void> {
  loaded.set(load, (await load()).default);
}

/**
 * Draws a component from its own chunk; `load` must be a constant. React's `lazy` is not used because
 * Suspense holds a fallback for 300 ms, however soon the chunk comes out of the cache.
 */
export function Lazy<Props extends object>({
  load,
  props,
}: {
  load: Loader<Props>;
  props: Props;
}): ReactNode {
  const component = loaded.get(load) as ComponentType<Props> | undefined;
  const [, settle] = useState<object>();
  useEffect(() => {
    if (component) return;
    preload(load).then(
      () => settle({}),
      // Thrown from an update, it reaches the nearest error boundary.
      (error: unknown) =>
        settle(() => {
          throw error;
        }),
    );
  }, [load, component]);
  return component && createElement(component, props);
}

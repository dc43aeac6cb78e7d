import { untrack } from 'svelte';
import type { Scene } from '../../canvas/scene';

/** In elements. Such a drawing takes several frames to paint, which would hold up the timeline. */
const LARGE_SCENE = 150;
const LARGE_SCENE_PAUSE_MS = 150;

export function pauseFor({ bodies, wires }: Scene): number {
  return bodies.length + wires.length > LARGE_SCENE ? LARGE_SCENE_PAUSE_MS : 0;
}

/** Follows a reactive value, with a pause after each change. The last change is never lost. */
export function paced<T>(read: () => T, pauseMs: () => number): { readonly current: T } {
  let current = $state.raw(untrack(read));
  let resumesAt = 0;
  $effect.pre(() => {
    const value = read();
    const take = (): void => {
      current = value;
      resumesAt = performance.now() + untrack(pauseMs);
    };
    const wait = resumesAt - performance.now();
    if (wait <= 0) return take();
    const timer = setTimeout(take, wait);
    return () => clearTimeout(timer);
  });
  return {
    get current() {
      return current;
    },
  };
}

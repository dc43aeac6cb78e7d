/** Kosaraju's algorithm: a representative of each node's component. */
export function componentRoots(
  size: number,
  arcs: readonly { readonly from: number; readonly to: number }[],
): Int32Array {
  const [forward, backward] = [0, 1].map(() => Array.from({ length: size }, (): number[] => []));
  for (const { from, to } of arcs) {
    forward[from].push(to);
    backward[to].push(from);
  }
  const root = new Int32Array(size).fill(-1);
  for (const start of finishingOrder(forward).reverse()) {
    const pending = [start];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (root[node] >= 0) continue;
      root[node] = start;
      for (const source of backward[node]) pending.push(source);
    }
  }
  return root;
}

/** Depth first. It uses up the lists of successors. */
function finishingOrder(successors: number[][]): number[] {
  const finished: number[] = [];
  const entered = new Uint8Array(successors.length);
  for (const root of successors.keys()) {
    const path = entered[root] ? [] : [root];
    entered[root] = 1;
    while (path.length > 0) {
      const next = successors[path[path.length - 1]].pop();
      if (next === undefined) finished.push(path.pop()!);
      else if (!entered[next]) {
        entered[next] = 1;
        path.push(next);
      }
    }
  }
  return finished;
}

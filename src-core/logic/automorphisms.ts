// Individualization and refinement, as in McKay and Piperno, "Practical Graph Isomorphism, II",
// 2014, but with no backtracking: it may miss a symmetry, and checks each one that it finds.
import { groupBy, range } from '../base/collections';

export interface LabelledGraph {
  /** By vertex. */
  readonly colours: readonly number[];
  readonly edges: readonly (readonly [from: number, label: number, to: number])[];
}

/** By vertex, its image. */
export type Permutation = readonly number[];

/** In visits to edges. */
const EFFORT = 10_000_000;

/** Symmetries of the graph, which generate most often all of them. */
export function automorphismsOf(graph: LabelledGraph): Permutation[] {
  let effort = EFFORT;
  const refined = (colours: Int32Array, single?: number): Int32Array => {
    let current = single === undefined ? colours : colours.with(single, mix(colours[single], 1));
    for (let count = 0; count < (count = new Set(current).size); effort -= graph.edges.length)
      current = recoloured(graph, current);
    return current;
  };
  const path: { colours: Int32Array; cell: readonly number[] }[] = [];
  let last = refined(Int32Array.from(graph.colours));
  for (let cell; (cell = firstCellOf(last)); last = refined(last, cell[0])) {
    if (effort < 0) return [];
    path.push({ colours: last, cell });
  }

  const taking = (level: number, image: number): Permutation | undefined => {
    let colours = refined(path[level].colours, image);
    for (const { colours: wanted, cell } of path.slice(level + 1)) {
      const match = colours.indexOf(wanted[cell[0]]);
      if (match < 0) return undefined;
      colours = refined(colours, match);
    }
    const byColour = new Map([...colours].map((colour, vertex) => [colour, vertex]));
    const images = [...last].map((colour) => byColour.get(colour) ?? -1);
    return isAutomorphism(graph, images) ? images : undefined;
  };
  const found: Permutation[] = [];
  for (const level of range(path.length).reverse()) {
    const { cell } = path[level];
    for (const image of cell) {
      const permutation = effort > 0 && !orbitOf(cell[0], found).has(image) && taking(level, image);
      if (permutation) found.push(permutation);
    }
  }
  return found;
}

/** Adds to each vertex's colour those of its neighbours, in no order. */
function recoloured({ edges }: LabelledGraph, colours: Int32Array): Int32Array {
  const next = colours.map((colour) => mix(colour, 0));
  for (const [from, label, to] of edges) {
    next[from] += mix(colours[to], 2 * label + 2);
    next[to] += mix(colours[from], 2 * label + 3);
  }
  return next;
}

function mix(value: number, salt: number): number {
  const mixed = Math.imul(value ^ Math.imul(salt + 1, 0x9e3779b1), 0x85ebca77);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae3d) ^ (mixed >>> 7);
}

function firstCellOf(colours: Int32Array): number[] | undefined {
  return [...groupBy(colours.keys(), (v) => colours[v]).values()].find((cell) => cell.length > 1);
}

function orbitOf(vertex: number, permutations: readonly Permutation[]): Set<number> {
  const orbit = new Set([vertex]);
  for (const member of orbit) for (const images of permutations) orbit.add(images[member]);
  return orbit;
}

function isAutomorphism({ colours, edges }: LabelledGraph, images: Permutation): boolean {
  if (!images.every((image, vertex) => colours[image] === colours[vertex])) return false;
  const moved = edges.map(([from, label, to]) => String([images[from], label, images[to]]));
  return (
    new Set(images).size === images.length &&
    moved.sort().join(' ') === edges.map(String).sort().join(' ')
  );
}

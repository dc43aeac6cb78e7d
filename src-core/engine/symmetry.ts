// Renaming signals may leave the assumptions and hard rules as they are, and only exchange soft
// rules. It then turns each answer about a choice of levels into others, which need not be asked for.
import { Numbering } from '../base/collections';
import { automorphismsOf, type LabelledGraph, type Permutation } from '../logic/automorphisms';
import type { Formula } from '../logic/ltl/formula';
import type { Choice } from '../specification/objective';
import type { SynthesisTask } from './task';

/** Of all the images of one choice together. */
const MOST_ENTRIES = 20_000;

export class Symmetries {
  /** Their first vertices are the soft rules. */
  private permutations?: readonly Permutation[];

  constructor(private readonly task: SynthesisTask) {}

  /** The choice itself, and others that are achievable exactly if it is. */
  imagesOf(choice: Choice): readonly Choice[] {
    if (choice.length < 2) return [choice];
    this.permutations ??= automorphismsOf(graphOf(this.task));
    const images = new Numbering<Choice>((image) => String.fromCharCode(...image));
    images.numberOf(choice);
    for (const known of images.items) {
      if (images.items.length * choice.length >= MOST_ENTRIES) break;
      for (const permutation of this.permutations)
        images.numberOf(known.map((_, rule) => known[permutation[rule]]));
    }
    return images.items;
  }
}

function graphOf({ specification, assumptions, hard, ladders }: SynthesisTask): LabelledGraph {
  const { pool } = specification;
  const inputs = new Set(specification.inputs);
  const words = new Numbering<string>(String);
  const colours = ladders.map((ladder) => words.numberOf(`rule ${ladder.length}`));
  const edges: [number, number, number][] = [];
  const vertices = new Map<Formula, number>();
  const link = (from: number, label: string, to: Formula): void =>
    void edges.push([from, words.numberOf(label), vertices.get(to) ?? add(to)]);
  const add = (formula: Formula): number => {
    const { op, operands } = formula;
    const kind = op === 'signal' && inputs.has(formula.name) ? 'input' : op;
    const { comparison = '', bound = '', terms = [] } = op === 'linear' ? formula.constraint : {};
    const vertex = colours.push(words.numberOf(kind + comparison + bound)) - 1;
    vertices.set(formula, vertex);
    operands.forEach((it, at) => link(vertex, op === 'and' || op === 'or' ? '' : `${at}`, it));
    for (const { signal, weight } of terms) link(vertex, `${weight}`, pool.signal(signal));
    return vertex;
  };
  ladders.forEach((ladder, rule) =>
    ladder.forEach((parts, rung) => parts.forEach((part) => link(rule, `${rung}`, part))),
  );
  const root = colours.push(words.numberOf('task')) - 1;
  for (const [role, parts] of Object.entries({ ...assumptions, hard }))
    for (const part of parts) link(root, role, part);
  return { colours, edges };
}

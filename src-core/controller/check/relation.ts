// Image computation on a relation in clusters, with each variable quantified as early as it can be:
// Burch, Clarke and Long, "Symbolic Model Checking with Partitioned Transition Relations", 1991.
import { range } from '../../base/collections';
import {
  allOf,
  cubeOf,
  junctionOf,
  sizeOf,
  substitution,
  supportOf,
  type Transform,
} from '../../logic/bdd/functions';
import { ONE, ZERO, type Bdd, type BddManager, type VarIndex } from '../../logic/bdd/manager';
import type { Circuit } from '../machine/circuit';
import type { Steps } from './steps';

/** Parts are joined while they stay below this many nodes. */
const CLUSTER = 2_000;

/** Gives each name a variable, after those of the names before it. */
type Variables = (name: string) => Bdd;

/** A controller as conditions on a step, which all hold. Its latches start false. */
export interface Parts {
  readonly parts: readonly Bdd[];
  /** Each with the variable of its next value. */
  readonly latches: readonly (readonly [now: Bdd, next: Bdd])[];
}

// No signal's name holds a double quote.
const latchOf = (variableOf: Variables, number: number): [Bdd, Bdd] => [
  variableOf(`"${number}`),
  variableOf(`"${number} next`),
];

export function partsOfCircuit(
  bdds: BddManager,
  variableOf: Variables,
  { wires, nodes, settings, latches }: Circuit,
  outputs: readonly string[],
): Parts {
  const isLatch = new Set(latches.map(([wire]) => wire));
  const variables = wires.map((name, wire) =>
    isLatch.has(wire) ? latchOf(variableOf, wire)[0] : variableOf(name ?? `"${wire}`),
  );
  const functions = [ZERO, ONE];
  for (const [wire, ifFalse, ifTrue] of nodes)
    functions.push(bdds.ite(variables[wire], functions[ifTrue], functions[ifFalse]));
  const equal = (variable: Bdd, node: number): Bdd =>
    bdds.ite(functions[node], variable, bdds.not(variable));
  const wired = new Set(wires);
  return {
    parts: [
      ...outputs.filter((output) => !wired.has(output)).map((it) => bdds.not(variableOf(it))),
      ...settings.map(([wire, node]) => equal(variables[wire], node)),
      ...latches
        .toSorted(([one], [other]) => one - other)
        .map(([wire, node]) => equal(latchOf(variableOf, wire)[1], node)),
    ],
    latches: latches.map(([wire]) => latchOf(variableOf, wire)),
  };
}

export function partsOfTable(
  bdds: BddManager,
  variableOf: Variables,
  steps: Steps,
  signals: readonly string[],
): Parts {
  const latches = range(Math.ceil(Math.log2(steps.from.length))).map((bit) =>
    latchOf(variableOf, bit),
  );
  const varIndices = signals.map((signal) => bdds.topIndex(variableOf(signal)));
  const bitsOf = (state: number, side: number): [VarIndex, boolean][] =>
    latches.map((pair, bit) => [bdds.topIndex(pair[side]), ((state >> bit) & 1) === 1]);
  const byState = steps.from.map((leaving, state) => {
    const cubes = leaving.map((step) => {
      const values = bitsOf(step.to, 1);
      signals.forEach((signal, at) => {
        const value = steps.valueIn(step, signal);
        if (value !== undefined) values.push([varIndices[at], value]);
      });
      return cubeOf(bdds, values);
    });
    return bdds.and(cubeOf(bdds, bitsOf(state, 0)), junctionOf(bdds, 'or', cubes));
  });
  return { parts: [junctionOf(bdds, 'or', byState)], latches };
}

/** Fewer parts with the same conjunction, of which there is at least one. */
export function clustersOf(bdds: BddManager, parts: readonly Bdd[]): Bdd[] {
  const isSmall = (f: Bdd): boolean => sizeOf(bdds, f) < CLUSTER;
  const joined = [ONE];
  for (const part of parts) {
    const last = joined[joined.length - 1];
    const both = isSmall(part) && isSmall(last) ? bdds.and(last, part) : undefined;
    if (both !== undefined && isSmall(both)) joined[joined.length - 1] = both;
    else joined.push(part);
  }
  return joined;
}

export class Relation {
  readonly start: Bdd;
  private readonly clusters: { readonly steps: Bdd; readonly done: Bdd }[];
  private readonly latches: Parts['latches'];
  private readonly asPresent: Transform;

  /** `present` has the variables that speak of the present step, and no others. */
  constructor(
    private readonly bdds: BddManager,
    { parts, latches }: Parts,
    private readonly present: readonly VarIndex[],
  ) {
    this.latches = latches;
    this.start = junctionOf(
      bdds,
      'and',
      latches.map(([now]) => bdds.not(now)),
    );
    const renamed = new Map(latches.map(([now, next]) => [bdds.topIndex(next), now]));
    this.asPresent = substitution(bdds, (v) => renamed.get(v) ?? bdds.variable(v));
    const joined = clustersOf(bdds, parts);
    const supports = joined.map((steps) => supportOf(bdds, steps));
    const lastUses = present.map((v) =>
      Math.max(
        0,
        supports.findLastIndex((it) => it.has(v)),
      ),
    );
    this.clusters = joined.map((steps, at) => ({
      steps,
      done: allOf(
        bdds,
        present.filter((_, index) => lastUses[index] === at),
      ),
    }));
  }

  /** With only the steps that meet some more conditions. */
  within(conditions: readonly Bdd[]): Relation {
    if (conditions.length === 0) return this;
    const parts = [...this.clusters.map(({ steps }) => steps), ...conditions];
    return new Relation(this.bdds, { parts, latches: this.latches }, this.present);
  }

  /** The states after those of the steps that the controller can take. Other variables stay as they are. */
  image(steps: Bdd): Bdd {
    return this.asPresent(
      this.clusters.reduce((sofar, it) => this.bdds.andExists(sofar, it.steps, it.done), steps),
    );
  }
}

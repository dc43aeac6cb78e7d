// From a solver's plans to one function for each output. The plans become a relation, which is
// resolved output by output as in Bloem et al., "Specify, Compile, Run: Hardware from PSL", 2007.
import { range } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import type { Circuit } from '../../controller/machine/circuit';
import { cubeOf, nodesOf, supportOf } from '../../logic/bdd/functions';
import { ONE, ZERO, type Bdd, type VarIndex } from '../../logic/bdd/manager';
import { FIRST_VARIABLE, type SetArena } from './arena';
import type { Mode, Plan, Solver, Stage } from './solver';

/** A counter has this many bits, and each bit two variables: its value, and its next value. */
const COUNTER_BITS = 12;
const MODE_COUNTER = 0;

/** It has only the latches on which some output depends. */
export function circuitOf(arena: SetArena, { modes }: Solver): Circuit {
  const { bdds, design } = arena;
  const { relation, nextMemory, ending } = new Moves(arena, modes);
  const outputs = arena.outputs.map((output) => arena.varIndices.get(output)!);
  const choices = resolve(arena, relation, [...outputs, ...[...nextMemory].sort((a, b) => a - b)]);
  const isLatch = (varIndex: VarIndex): boolean =>
    varIndex < FIRST_VARIABLE ? !choices.has(varIndex) : design.updates.has(arena.nameOf(varIndex));
  // Once the game is over the monitors rest, or a table would list all the states that they reach.
  const updateOf = (latch: VarIndex): Bdd =>
    latch < FIRST_VARIABLE
      ? bdds.variable(latch + 1)
      : bdds.ite(ending, ZERO, arena.updateOf(arena.nameOf(latch)));

  const latches = new Map<VarIndex, Bdd>();
  const read = new Set(outputs);
  for (const varIndex of read) {
    if (isLatch(varIndex)) latches.set(varIndex, updateOf(varIndex));
    const definition = choices.get(varIndex) ?? latches.get(varIndex) ?? ONE;
    for (const other of supportOf(bdds, definition)) read.add(other);
  }
  const settings = [...choices].filter(([varIndex]) => read.has(varIndex));
  const isSignal = (varIndex: VarIndex): boolean =>
    varIndex >= FIRST_VARIABLE && !isLatch(varIndex);
  // Inputs that it ignores keep their place, which tells a checker where their variables belong.
  const wired = [...new Set([...read, ...[...arena.varIndices.values()].filter(isSignal)])];
  const wires = new Map(wired.sort((a, b) => a - b).map((varIndex, wire) => [varIndex, wire]));
  const nodes = nodesOf(bdds, [...settings.map(([, f]) => f), ...latches.values()]);
  const numbers = new Map([ZERO, ONE, ...nodes].map((f, number) => [f, number]));
  const assignment = ([varIndex, f]: [VarIndex, Bdd]): [number, number] => [
    wires.get(varIndex)!,
    numbers.get(f)!,
  ];
  return {
    wires: wired.map((varIndex) => (isSignal(varIndex) ? arena.nameOf(varIndex) : null)),
    nodes: nodes.map((f) => [
      ...assignment([bdds.topIndex(f), bdds.low(f)]),
      numbers.get(bdds.high(f))!,
    ]),
    settings: settings.map(assignment),
    latches: [...latches].map(assignment),
  };
}

/** Each variable is true only where it must be, given the values of those before it. */
function resolve(
  { bdds, possible }: SetArena,
  relation: Bdd,
  varIndices: readonly VarIndex[],
): Map<VarIndex, Bdd> {
  // Entry n has all but the first n variables quantified away.
  const projections = [bdds.and(relation, possible)];
  for (const varIndex of varIndices.toReversed())
    projections.unshift(bdds.exists(projections[0], bdds.variable(varIndex)));
  return new Map(
    varIndices.map((varIndex, at) => {
      const variable = bdds.variable(varIndex);
      const mayBeFalse = bdds.andExists(projections[at + 1], bdds.not(variable), variable);
      return [varIndex, bdds.simplify(bdds.not(mayBeFalse), projections[at])];
    }),
  );
}

/** The steps that follow the plans, each with the memory before and after it. */
class Moves {
  readonly relation: Bdd = ZERO;
  readonly ending: Bdd = ZERO;
  readonly nextMemory = new Set<VarIndex>();

  constructor(
    private readonly arena: SetArena,
    modes: ReadonlyMap<Bdd, Mode>,
  ) {
    const { bdds, design } = arena;
    const reached = new Set([design.acceptance]);
    for (const acceptance of reached)
      for (const [next, steps] of modes.get(acceptance)?.exits ?? [])
        if (steps !== ZERO) reached.add(next);
    const numbered = [...reached];
    const isMode = (acceptance: Bdd, isNext: boolean): Bdd =>
      this.counterIs(MODE_COUNTER, numbered.indexOf(acceptance), numbered.length, isNext);

    for (const acceptance of numbered) {
      let moves = isMode(acceptance, true);
      if (acceptance !== ONE) {
        const { plan, exits } = modes.get(acceptance)!;
        moves = bdds.and(moves, this.movesOf(plan, MODE_COUNTER + 1));
        for (const [next, steps] of exits)
          if (steps !== ZERO) moves = this.preferring(steps, isMode(next, true), moves);
        moves = bdds.and(moves, plan.region);
      }
      this.relation = bdds.ite(isMode(acceptance, false), moves, this.relation);
    }
    if (reached.has(ONE)) this.ending = isMode(ONE, true);
  }

  /** A round counts its stages. A plan inside a stage has the next counter. */
  private movesOf(plan: Plan, counter: number): Bdd {
    const { bdds } = this.arena;
    const stageMoves = (stage: Stage, inner: number, ifDone = ONE, ifNot = ONE): Bdd => {
      const steps = bdds.and(stage.steps, stage.into);
      if (!stage.plan) return steps;
      return this.preferring(steps, ifDone, bdds.and(ifNot, this.movesOf(stage.plan, inner)));
    };
    if ('ranks' in plan) {
      return plan.ranks.reduceRight(
        (later, rank) => bdds.ite(rank.region, stageMoves(rank, counter), later),
        ZERO,
      );
    }
    const { length } = plan.round;
    const is = (value: number, isNext: boolean): Bdd =>
      this.counterIs(counter, value % length, length, isNext);
    // Another round may have left any value in the counter, which then counts as 0.
    return plan.round
      .map((stage, at) => stageMoves(stage, counter + 1, is(at + 1, true), is(at, true)))
      .reduce((earlier, moves, at) => bdds.ite(is(at, false), moves, earlier));
  }

  private preferring(steps: Bdd, memory: Bdd, otherwise: Bdd): Bdd {
    const { bdds } = this.arena;
    return bdds.ite(this.arena.turnsWith(steps), bdds.and(steps, memory), otherwise);
  }

  private counterIs(counter: number, value: number, count: number, isNext: boolean): Bdd {
    const bits = Math.ceil(Math.log2(count));
    const first = 2 * COUNTER_BITS * counter;
    if (bits > COUNTER_BITS || first + 2 * COUNTER_BITS > FIRST_VARIABLE)
      throw new TooLarge('the strategy needs too much memory');
    const values = range(bits).map((bit) => {
      this.nextMemory.add(first + 2 * bit + 1);
      return [first + 2 * bit + Number(isNext), ((value >> bit) & 1) === 1] as const;
    });
    return cubeOf(this.arena.bdds, values);
  }
}

// Turns the strategy of Zielonka's algorithm (see solver.ts) into a machine. Its memory is a path
// in the Zielonka tree.
import { Numbering, obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { Decisions, type Decision } from '../../controller/machine/decisions';
import { machineOf, type Machine } from '../../controller/machine/machine';
import type { Pause } from '../../logic/bdd/manager';
import type { Arena, Player, Position } from './arena';
import type { Strategy, Round } from './solver';

/** For each depth of nested rounds, the stage that is under way. Any memory wins. */
type Memory = readonly number[];

/** In steps of a BDD operation. */
const WORK_PER_TEST = 15;

/**
 * The machine that follows a winning strategy. The environment's reads the controller's outputs,
 * and since it moves first, what it sets does not depend on them.
 */
export function machineFor(
  arena: Arena,
  player: Player,
  strategy: Strategy,
  mostRows: number,
  pause: Pause,
): Machine {
  const { successors, arrivals, automaton } = arena;
  const decisions = new Decisions();
  const strategyStates = new Numbering<[Position, Memory]>(String);
  strategyStates.numberOf([arena.start, []]);

  const decide = (start: Position, memory: Memory): Decision => {
    const visit = (from: Position, setBefore: readonly string[]): Decision | undefined => {
      pause(WORK_PER_TEST);
      const set = [...setBefore];
      let position = from;
      while (!arrivals[position] && arena.ownerOf(position) === player) {
        const next = moveAt(strategy, position, memory);
        if (next !== successors[position][0])
          set.push(automaton.letters[arena.varIndexOf(position)]);
        position = next;
      }
      if (arena.isForbidden(position)) return undefined;
      if (arrivals[position]) {
        const next = strategyStates.numberOf([
          successors[position][0],
          memoryAfter(arena, strategy, position, memory),
        ]);
        return decisions.answer(set, next);
      }
      // A player's own tests all come before the other's or all after, so `set` needs no key.
      const [ifFalse, ifTrue] = successors[position].map(
        (to) => obtain(done, to, () => [visit(to, set)])[0],
      );
      return decisions.test(automaton.letters[arena.varIndexOf(position)], ifFalse, ifTrue);
    };
    const done = new Map<Position, [Decision | undefined]>();
    return visit(start, [])!;
  };

  const states: Decision[] = [];
  for (const [start, memory] of strategyStates.items) {
    if (states.push(decide(start, memory)) > mostRows) throw new TooLarge('too many states');
  }
  return machineOf(states, mostRows);
}

function moveAt(strategy: Strategy, position: Position, memory: Memory): Position {
  let entry = strategy.get(position)!;
  for (let depth = 0; typeof entry !== 'number'; depth++) {
    entry = entry.stages[stageOf(entry, memory, depth)].strategy.get(position)!;
  }
  return entry;
}

/** Skips every stage that the arrival's failures end. If they end all, the round begins anew. */
function memoryAfter(arena: Arena, strategy: Strategy, arrival: Position, memory: Memory): Memory {
  const { failed } = arena.arrivals[arrival]!;
  const after: number[] = [];
  for (let entry = strategy.get(arrival)!; typeof entry !== 'number';) {
    const { stages }: Round = entry;
    const present = stageOf(entry, memory, after.length);
    const skipped = stages.findIndex((_, ahead) =>
      failed.every((leaf) => stages[(present + ahead) % stages.length].child.has(leaf)),
    );
    after.push(skipped < 0 ? 0 : (present + skipped) % stages.length);
    if (skipped !== 0) break;
    entry = stages[present].strategy.get(arrival)!;
  }
  while (after.at(-1) === 0) after.pop();
  return after;
}

function stageOf({ stages }: Round, memory: Memory, depth: number): number {
  return (memory[depth] ?? 0) % stages.length;
}

import { obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import type { Bdd, VarIndex } from '../../logic/bdd/manager';
import type { Arrival, State, SymbolicAutomaton } from './automaton';

export type Position = number;

export const ENVIRONMENT = 0;
export const CONTROLLER = 1;
export type Player = typeof ENVIRONMENT | typeof CONTROLLER;

export function opponentOf(player: Player): Player {
  return player === CONTROLLER ? ENVIRONMENT : CONTROLLER;
}

/**
 * The game whose positions are the nodes of the automaton's diagrams. At a test, the player who
 * owns the signal picks its value; an arrival leads on to its state's first test. It grows on demand.
 */
export class Arena {
  /** Two for a test, false first. One for an arrival, or none until it is expanded. */
  readonly successors: (readonly Position[])[] = [];
  readonly arrivals: (Arrival | undefined)[] = [];
  readonly start: Position;
  private readonly nodes: Bdd[] = [];
  private readonly positions = new Map<Bdd, Position>();
  private readonly entries = new Map<string, Position>();

  constructor(
    readonly automaton: SymbolicAutomaton,
    private readonly mostPositions: number,
  ) {
    this.start = this.entryOf(automaton.initial);
  }

  get size(): number {
    return this.nodes.length;
  }

  varIndexOf(position: Position): VarIndex {
    return this.automaton.bdds.topIndex(this.nodes[position]);
  }

  /** An arrival counts as the controller's, though it offers no choice. */
  ownerOf(position: Position): Player {
    return this.varIndexOf(position) < this.automaton.inputCount ? ENVIRONMENT : CONTROLLER;
  }

  isForbidden(position: Position): boolean {
    return this.nodes[position] === this.automaton.forbidden;
  }

  isOpen(position: Position): boolean {
    return this.successors[position].length === 0;
  }

  expand(arrival: Position): void {
    const next = this.isForbidden(arrival) ? arrival : this.entryOf(this.arrivals[arrival]!.state);
    this.successors[arrival] = [next];
  }

  private entryOf(state: State): Position {
    const key = `${state.acceptance} ${state.leafStates.map((t) => `${t.residual} ${t.attempt}`)}`;
    return obtain(this.entries, key, () => this.positionOf(this.automaton.transitionsOf(state)));
  }

  private positionOf(node: Bdd): Position {
    return obtain(this.positions, node, () => {
      if (this.size > this.mostPositions) throw new TooLarge('the game is too large');
      const { bdds, letters } = this.automaton;
      const isTest = bdds.topIndex(node) < letters.length;
      const next = isTest
        ? [this.positionOf(bdds.low(node)), this.positionOf(bdds.high(node))]
        : [];
      // The end of a turn may cut this short, so the three lists grow only after it.
      const arrival = isTest ? undefined : this.automaton.arrivalOf(node);
      this.successors.push(next);
      this.arrivals.push(arrival);
      return this.nodes.push(node) - 1;
    });
  }
}

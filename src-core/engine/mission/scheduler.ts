import { compareLexicographically, Numbering, obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import type { Controller } from '../../controller/machine/controller';
import type { Specification } from '../../specification/specification';
import type { Agenda } from './agenda';
import type { Goal } from './duties';
import type { Edge } from './graph';
import { given } from './guards';
import type { Move, Routes } from './routes';

/** More than the first would be slow to check, and more than the second would not fit in a file. */
const MOST_TRANSITIONS: Record<Share, number> = { 'one stop': 40_000, 'all stops': 300_000 };
/** The turn of a robot that heads for a stop only because nothing has called since the last. */
const IDLE = -1;
const NOT_WARY = -1;

interface State {
  readonly node: number;
  /** The stop that comes next. */
  readonly stop: number;
  /** The number of the goal for which the robot keeps to sure ways. */
  readonly waryOf: number;
  readonly isCarrying: boolean;
  /** The errand that is asked first. After the last come the obligations, and then the stops. */
  readonly turn: number;
}

interface Line {
  readonly when: readonly string[];
  readonly set: readonly string[];
  readonly to: State;
}

/** What the stops get after each round of jobs: one of them, or, with fewer states, all. */
export type Share = 'one stop' | 'all stops';

/**
 * A round robin over the jobs that call. It holds no queue, so its states are the rooms times the
 * jobs, and each state reads the calls as a list.
 */
export class Scheduler {
  private readonly goals = new Map<Goal, number>();
  private readonly moves = new Map<string, Move[]>();

  constructor(
    private readonly agenda: Agenda,
    private readonly routes: Routes,
    private readonly share: Share,
    private readonly pause: () => void,
  ) {}

  /** States that are alike but for their turn get adjacent numbers, so exports can share their code. */
  controller({ inputs, outputs }: Specification): Controller {
    const states = new Numbering<State>((state) => String(rankOf(state)));
    const turn = this.agenda.stops.length > 0 ? IDLE : 0;
    states.numberOf({ node: 0, stop: 0, waryOf: NOT_WARY, isCarrying: false, turn });
    const rows: (Omit<Line, 'to'> & { to: number })[][] = [];
    let size = 0;
    for (const state of states.items) {
      this.pause();
      const lines = this.linesOf(state);
      rows.push(lines.map((line) => ({ ...line, to: states.numberOf(line.to) })));
      size += lines.length;
      if (size > MOST_TRANSITIONS[this.share]) throw new TooLarge('its table is too large');
    }
    const ranks = states.items.map(rankOf);
    const order = [...ranks.keys()].sort((a, b) => compareLexicographically(ranks[a], ranks[b]));
    const numbers = new Map(order.map((found, number) => [found, number]));
    const transitions = order.flatMap((found, from) =>
      rows[found].map(({ when, set, to }) => ({
        from,
        when: Object.fromEntries(when.map((input) => [input, true])),
        set: [...set],
        to: numbers.get(to)!,
      })),
    );
    const signals = { inputs: [...inputs], outputs: [...outputs] };
    return { ...signals, states: order.length, initial: 0, transitions };
  }

  private linesOf(state: State): Line[] {
    const { errands, stops } = this.agenda;
    if (state.isCarrying) return this.deliver(state);
    const turns = [...errands.keys()];
    const ahead = turns.filter((turn) => turn >= state.turn);
    const ask = (turn: number): Line[] =>
      given(errands[turn].job.call, this.answer({ ...state, turn }));
    const due = this.dueTurn(state);
    if (due !== undefined) return [...ahead.flatMap(ask), ...this.oblige({ ...state, turn: due })];
    if (stops.length > 0) return [...ahead.flatMap(ask), ...this.patrol(state)];
    const behind = turns.filter((turn) => turn < state.turn);
    return [...[...ahead, ...behind].flatMap(ask), ...this.rest(state)];
  }

  /** The next obligation of this round that the coming step might not meet. */
  private dueTurn({ node, turn }: State): number | undefined {
    const { errands, obligations } = this.agenda;
    const due = obligations.findIndex(
      (goal, index) => errands.length + index >= turn && this.isDue(goal, node),
    );
    return due < 0 ? undefined : errands.length + due;
  }

  private isDue(goal: Goal, node: number): boolean {
    return !this.routes.graph[node].every((edge) => goal.isMetBy(edge));
  }

  private oblige(state: State): Line[] {
    const { errands, obligations } = this.agenda;
    return this.work(state, obligations[state.turn - errands.length], { turn: state.turn + 1 });
  }

  private answer(state: State): Line[] {
    const { serve, drop } = this.agenda.errands[state.turn];
    const after = drop ? { isCarrying: true } : { turn: this.turnAfter(state) };
    return this.work(state, serve, after);
  }

  private deliver(state: State): Line[] {
    const { drop } = this.agenda.errands[state.turn];
    const after = { isCarrying: false, turn: this.turnAfter(state) };
    return this.work(state, drop!, after);
  }

  /** Of the errands and the obligations. */
  private get turns(): number {
    return this.agenda.errands.length + this.agenda.obligations.length;
  }

  private turnAfter({ turn }: State): number {
    return this.agenda.stops.length > 0 ? turn + 1 : (turn + 1) % this.turns;
  }

  private work(state: State, goal: Goal, after: Partial<State>): Line[] {
    return this.headFor(state, goal).flatMap(([{ edge }, plain]) => {
      // A lap may end on the way to a job, and the other stops must then get their turn.
      const stop = this.share === 'one stop' ? this.stopAfter(state, edge) : state.stop;
      const line = { ...plain, to: { ...plain.to, stop } };
      if (!goal.isMetBy(edge)) return this.servingOnTheWay(edge, line);
      const set = edge.deed || !goal.action ? line.set : [...line.set, goal.action];
      return [{ ...line, set, to: { ...line.to, ...after } }];
    });
  }

  /** Once jobs have had their turn, no call holds the robot back from the next stop. */
  private patrol(state: State): Line[] {
    const { stops, lap } = this.agenda;
    const goal = stops[state.stop];
    const turn = state.turn === IDLE ? IDLE : this.turns;
    return this.headFor({ ...state, turn }, goal).flatMap(([{ edge }, line]) => {
      const stop = this.stopAfter(state, edge);
      const isFree =
        this.share === 'one stop'
          ? goal.isMetBy(edge) || (goal === lap && edge.advancesTour)
          : goal.isMetBy(edge) && stop === 0;
      const onward = this.share === 'one stop' || stop === 0 ? turn : this.turns;
      const next = { ...line, to: { ...line.to, stop, turn: isFree ? IDLE : onward } };
      return turn === IDLE ? [next] : this.servingOnTheWay(edge, next);
    });
  }

  private stopAfter({ stop }: State, edge: Edge): number {
    const { stops } = this.agenda;
    return stops.at(stop)?.isMetBy(edge) ? (stop + 1) % stops.length : stop;
  }

  /** After an obligation, the robot gets to its rest before it heeds the next. */
  private rest(state: State): Line[] {
    const { errands, rest } = this.agenda;
    return this.headFor(state, rest).map(([{ edge }, line]) => {
      const isOwed = state.turn > errands.length && !rest.isMetBy(edge);
      return { ...line, to: { ...line.to, turn: isOwed ? this.turns : 0 } };
    });
  }

  /** A call from a room that the robot passes anyway is answered out of turn, at no cost. */
  private servingOnTheWay(edge: Edge, line: Line): Line[] {
    const buttons = this.agenda.errands.filter(
      ({ serve, drop }) => !drop && !edge.deed && serve.isMetBy(edge),
    );
    const served = buttons.map(({ job: { call, serve } }) => ({
      ...line,
      when: [...line.when, call],
      set: [...line.set, serve.output],
    }));
    return [...served, line];
  }

  private headFor(state: State, goal: Goal): [Move, Line][] {
    const number = obtain(this.goals, goal, () => this.goals.size);
    const isWary = state.waryOf === number;
    return obtain(this.moves, `${state.node} ${number} ${isWary}`, () =>
      this.routes.movesFrom(state.node, goal, isWary),
    ).map((move) => [
      move,
      lineOf(state, move, move.isWary && !goal.isMetBy(move.edge) ? number : NOT_WARY),
    ]);
  }
}

function lineOf(state: State, { when, edge }: Move, waryOf: number): Line {
  const set = [edge.room.output, ...(edge.deed ? [edge.deed.output] : [])];
  return { when, set, to: { ...state, node: edge.to, waryOf } };
}

function rankOf({ node, stop, waryOf, isCarrying, turn }: State): number[] {
  return [node, stop, waryOf, Number(isCarrying), turn];
}

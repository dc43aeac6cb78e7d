import { groupBy, unique } from '../../base/collections';
import { listed } from '../../base/words';
import { diagnosticIf } from '../../input/checks';
import type { Formula, FormulaPool } from '../../logic/ltl/formula';
import { counting } from '../../logic/ltl/linear';
import { displayName } from '../../project/fields';
import { capacityEntry } from '../../specification/capacities';
import { drawnRule, type DrawnRules, type Rule } from '../../specification/specification';
import { doorRef, roomRef } from './keys';
import type { Door, MapProject, Room } from './schema';
import { atSignal, occupiedSignal } from './signals';

/** One direction in which a door can be passed. */
export interface Move {
  readonly from: string;
  readonly to: string;
  readonly door: Door;
}

export function movesOf(doors: readonly Door[]): Move[] {
  return doors
    .filter(({ from, to }) => from !== to)
    .flatMap((door) => {
      const forward = { from: door.from, to: door.to, door };
      return door.oneWay ? [forward] : [forward, { from: door.to, to: door.from, door }];
    });
}

export function mapRules(project: MapProject, pool: FormulaPool): DrawnRules {
  const { rooms, start, tour = [] } = project;
  const floor = new Floor(project, pool);
  const idsWhere = (test: (room: Room) => unknown): string[] => rooms.filter(test).map((r) => r.id);
  const ids = rooms.map((room) => room.id);
  const sensed = idsWhere((room) => room.occupancy);
  const rules = [
    ...idsWhere((room) => room.clears).map((id) => floor.clears(id)),
    ...(start === undefined ? [] : [floor.start(start)]),
    floor.place(ids),
    ...ids.map((id) => floor.move(id)),
    ...unique([...tour, ...idsWhere((room) => room.patrol)]).map((id) => floor.visit(id)),
    ...tour.map((_, position) => floor.order(tour, position)),
    ...rooms.flatMap(({ id, keyFrom }) => (keyFrom ? [floor.key(id, keyFrom)] : [])),
    ...idsWhere((room) => room.occupancy === 'blocks').map((id) => floor.blocked(id)),
    ...idsWhere((room) => room.occupancy === 'yield').map((id) => floor.yield(id)),
    ...idsWhere((room) => room.avoid).map((id) => floor.avoid(id)),
  ];
  return {
    inputs: sensed.map((id) => ({ name: occupiedSignal(id), element: roomRef(id) })),
    outputs: ids.map((id) => ({ name: atSignal(id), element: roomRef(id) })),
    rules,
    capacities: new Map(rules.filter(({ family }) => family === 'place').map(capacityEntry)),
    wishes: [],
    diagnostics: diagnosticIf(
      start === undefined,
      ['start'],
      'the map needs a room for the robot to start in',
    ),
  };
}

/** One method for each kind of rule. */
class Floor {
  private readonly names: Map<string, string>;
  private readonly exits: Map<string, Move[]>;
  private readonly entries: Map<string, Move[]>;

  constructor(
    { rooms, doors }: MapProject,
    private readonly pool: FormulaPool,
  ) {
    const moves = movesOf(doors);
    this.names = new Map(rooms.map((room) => [room.id, displayName(room)]));
    this.exits = groupBy(moves, (move) => move.from);
    this.entries = groupBy(moves, (move) => move.to);
  }

  clears(id: string): Rule {
    const words = `${this.name(id)} never stays occupied for good`;
    const formula = this.pool.always(this.pool.eventually(this.pool.not(this.occupied(id))));
    return drawnRule('assumed', ['clears', id], words, formula, [roomRef(id)]);
  }

  start(id: string): Rule {
    const words = `The robot starts in ${this.name(id)}`;
    return drawnRule('hard', ['start'], words, this.at(id), [roomRef(id)]);
  }

  place(ids: readonly string[]): Rule {
    const formula = this.pool.always(this.pool.linear(counting(ids.map(atSignal), '=', 1)));
    return drawnRule('hard', ['place'], 'The robot is in exactly one room at a time', formula, []);
  }

  move(id: string): Rule {
    const exits = this.exits.get(id) ?? [];
    const targets = unique(exits.map((move) => move.to));
    const targetNames = targets.map((target) => this.name(target));
    const words =
      targets.length === 0
        ? `The robot cannot leave ${this.name(id)}`
        : `From ${this.name(id)} the robot can only stay or go to ${listed(targetNames, 'or')}`;
    const formula = this.alwaysNext(this.at(id), this.atAnyOf([id, ...targets]));
    const elements = [roomRef(id), ...exits.map((move) => doorRef(move.door))];
    return drawnRule('hard', ['move', id], words, formula, elements);
  }

  visit(id: string): Rule {
    const words = `The robot must visit ${this.name(id)} again and again`;
    const formula = this.pool.always(this.pool.eventually(this.at(id)));
    return drawnRule('hard', ['visit', id], words, formula, [roomRef(id)]);
  }

  order(tour: readonly string[], position: number): Rule {
    const stop = tour[position];
    const next = tour[(position + 1) % tour.length];
    const others = tour.filter((id) => id !== stop && id !== next);
    const atNoOther = others.length === 0 ? this.pool.true : this.pool.not(this.atAnyOf(others));
    const words = `After ${this.name(stop)}, the next stop must be ${this.name(next)}`;
    const onward = this.pool.binary('until', atNoOther, this.at(next));
    const formula = this.alwaysNext(this.at(stop), onward);
    return drawnRule('hard', ['order', stop], words, formula, unique([stop, next]).map(roomRef));
  }

  key(id: string, keyRoom: string): Rule {
    const words = `The robot must fetch the key from ${this.name(keyRoom)} before it enters ${this.name(id)}`;
    const formula = this.pool.binary('weakUntil', this.pool.not(this.at(id)), this.at(keyRoom));
    return drawnRule('hard', ['key', id], words, formula, [roomRef(id), roomRef(keyRoom)]);
  }

  blocked(id: string): Rule {
    const words = `The robot must not enter ${this.name(id)} while it is occupied`;
    return drawnRule('hard', ['blocked', id], words, this.keepsOutIfOccupied(id), [roomRef(id)]);
  }

  yield(id: string): Rule {
    const words = `The robot should not enter ${this.name(id)} while it is occupied`;
    return drawnRule('soft', ['yield', id], words, this.keepsOutIfOccupied(id), [roomRef(id)]);
  }

  avoid(id: string): Rule {
    const words = `The robot should stay out of ${this.name(id)}`;
    const formula = this.alwaysNext(this.near(id), this.pool.not(this.at(id)));
    return drawnRule('soft', ['avoid', id], words, formula, [roomRef(id)]);
  }

  private keepsOutIfOccupied(id: string): Formula {
    const premise = this.pool.and([this.near(id), this.pool.next(this.occupied(id))]);
    return this.alwaysNext(premise, this.pool.not(this.at(id)));
  }

  private alwaysNext(premise: Formula, consequence: Formula): Formula {
    return this.pool.always(this.pool.implies(premise, this.pool.next(consequence)));
  }

  private near(id: string): Formula {
    return this.atAnyOf(unique((this.entries.get(id) ?? []).map((move) => move.from)));
  }

  private atAnyOf(ids: readonly string[]): Formula {
    return this.pool.or(ids.map((id) => this.at(id)));
  }

  private at(id: string): Formula {
    return this.pool.signal(atSignal(id));
  }

  private occupied(id: string): Formula {
    return this.pool.signal(occupiedSignal(id));
  }

  private name(id: string): string {
    return this.names.get(id) ?? id;
  }
}

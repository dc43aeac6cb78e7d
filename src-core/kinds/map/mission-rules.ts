import { unique } from '../../base/collections';
import { counted, sentence } from '../../base/words';
import type { Formula, FormulaPool } from '../../logic/ltl/formula';
import { counting } from '../../logic/ltl/linear';
import {
  drawnRule,
  type DrawnRules,
  type ElementRef,
  type Rule,
} from '../../specification/specification';
import { closingDoors, maxShutOf, type ClosingDoor } from './doors';
import { doorRef, jobRef, roomRef } from './keys';
import { missionOf } from './mission';
import { MapNames } from './names';
import type { Job, MapProject } from './schema';
import { atSignal, callSignal, doneSignal, pickSignal, servedSignal, shutSignal } from './signals';

/** Adds the signals and rules of the doors that close, the jobs and the home. */
export function withMission(floor: DrawnRules, project: MapProject, pool: FormulaPool): DrawnRules {
  const { jobs = [], home } = project;
  const doors = closingDoors(project);
  const lasting = doors.filter(({ closes }) => closes === 'lasting');
  const writer = new RuleWriter(project, pool);
  return {
    ...floor,
    mission: missionOf(project),
    inputs: [
      ...floor.inputs,
      ...doors.map((door) => ({ name: shutSignal(door.id), element: doorRef(door) })),
      ...jobs.map(({ id }) => ({ name: callSignal(id), element: jobRef(id) })),
    ],
    outputs: [
      ...floor.outputs,
      ...jobs.flatMap((job) => actionsOf(job).map((name) => ({ name, element: jobRef(job.id) }))),
    ],
    rules: [
      ...floor.rules,
      ...doors.filter(({ closes }) => closes === 'briefly').map((door) => writer.reopens(door)),
      ...lasting.map((door) => writer.settles(door)),
      ...(lasting.length > 0 ? [writer.closures(lasting, maxShutOf(project))] : []),
      ...doors.map((door) => writer.door(door)),
      ...jobs.map((job) => writer.work(job)),
      ...(jobs.length > 0 ? [writer.hands()] : []),
      ...jobs.filter(isDelivery).map((job) => writer.carry(job)),
      ...jobs.map((job) => writer.serve(job)),
      ...(home === undefined ? [] : [writer.home(home)]),
    ],
  };
}

function isDelivery({ from }: Job): boolean {
  return from !== undefined;
}

function actionsOf(job: Job): string[] {
  return unique([servedSignal(job), doneSignal(job.id)]);
}

function elementsOf({ id, from, to }: Job): ElementRef[] {
  return [jobRef(id), ...unique([from ?? to, to]).map(roomRef)];
}

/** One method for each kind of rule. */
class RuleWriter {
  private readonly names: MapNames;
  private readonly jobs: readonly Job[];

  constructor(
    project: MapProject,
    private readonly pool: FormulaPool,
  ) {
    this.names = new MapNames(project);
    this.jobs = project.jobs ?? [];
  }

  reopens(door: ClosingDoor): Rule {
    const words = sentence(`${this.names.door(door)} never stays shut for good`);
    const formula = this.recurring(this.not(shutSignal(door.id)));
    return drawnRule('assumed', ['reopens', door.id], words, formula, [doorRef(door)]);
  }

  settles(door: ClosingDoor): Rule {
    const { pool } = this;
    const words = sentence(`${this.names.door(door)} does not keep opening and shutting for ever`);
    const values = [pool.signal(shutSignal(door.id)), this.not(shutSignal(door.id))];
    const formula = pool.or(values.map((value) => pool.eventually(pool.always(value))));
    return drawnRule('assumed', ['settles', door.id], words, formula, [doorRef(door)]);
  }

  closures(doors: readonly ClosingDoor[], most: number): Rule {
    const words = `At most ${counted(most, 'lasting door is', 'lasting doors are')} shut at a time`;
    const inputs = doors.map(({ id }) => shutSignal(id));
    return drawnRule('assumed', ['closures'], words, this.atMost(most, inputs), doors.map(doorRef));
  }

  door(door: ClosingDoor): Rule {
    const { pool } = this;
    const words = `The robot must not pass ${this.names.door(door)} while it is shut`;
    const isShut = pool.next(pool.signal(shutSignal(door.id)));
    const bars = (from: string, to: string): Formula =>
      this.whenever(pool.and([this.at(from), isShut]), pool.next(this.not(atSignal(to))));
    const formula = pool.and([bars(door.from, door.to), bars(door.to, door.from)]);
    return drawnRule('hard', ['door', door.id], words, formula, [doorRef(door)]);
  }

  work(job: Job): Rule {
    const { pool, names } = this;
    const { id, from, to } = job;
    const words =
      from === undefined
        ? `The robot can do ${names.job(id)} only in ${names.room(to)}, and when it calls`
        : `The robot can pick up for ${names.job(id)} only in ${names.room(from)} when it calls, and deliver only in ${names.room(to)}`;
    const formula = pool.and([
      this.whenever(pool.signal(servedSignal(job)), pool.signal(callSignal(id))),
      ...(from === undefined ? [] : [this.whenever(pool.signal(pickSignal(id)), this.at(from))]),
      this.whenever(pool.signal(doneSignal(id)), this.at(to)),
    ]);
    return drawnRule('hard', ['work', id], words, formula, elementsOf(job));
  }

  hands(): Rule {
    const words = 'The robot works on at most one job in a step';
    return drawnRule('hard', ['hands'], words, this.atMost(1, this.jobs.flatMap(actionsOf)), []);
  }

  carry(job: Job): Rule {
    const { pool } = this;
    const words = `The robot must deliver each load of ${this.names.job(job.id)} once, before it picks up another`;
    const [pick, done] = [pickSignal(job.id), doneSignal(job.id)].map((name) => pool.signal(name));
    const noPick = pool.and(this.jobs.filter(isDelivery).map(({ id }) => this.not(pickSignal(id))));
    const isEmpty = pool.binary('weakUntil', pool.not(done), pool.and([pick, pool.not(done)]));
    const formula = pool.and([
      isEmpty,
      this.whenever(pick, pool.next(pool.binary('until', noPick, done))),
      this.whenever(done, pool.next(isEmpty)),
    ]);
    return drawnRule('hard', ['carry', job.id], words, formula, elementsOf(job));
  }

  serve(job: Job): Rule {
    const { pool } = this;
    const words = `The robot must serve ${this.names.job(job.id)} if it keeps calling`;
    const isSatisfied = pool.or([this.not(callSignal(job.id)), pool.signal(servedSignal(job))]);
    const formula = this.recurring(isSatisfied);
    return drawnRule('hard', ['serve', job.id], words, formula, elementsOf(job));
  }

  home(room: string): Rule {
    const { pool } = this;
    const words = `The robot must return to ${this.names.room(room)} when nothing calls`;
    const calls = this.jobs.map(({ id }) => pool.signal(callSignal(id)));
    const formula = this.recurring(pool.or([this.at(room), ...calls]));
    return drawnRule('hard', ['home'], words, formula, [roomRef(room)]);
  }

  private atMost(most: number, signals: readonly string[]): Formula {
    // A bound beyond the signals says no more, and might be too large for a formula.
    const bound = Math.min(most, signals.length);
    return this.pool.always(this.pool.linear(counting(signals, '<=', bound)));
  }

  private whenever(premise: Formula, consequence: Formula): Formula {
    return this.pool.always(this.pool.implies(premise, consequence));
  }

  private recurring(condition: Formula): Formula {
    return this.pool.always(this.pool.eventually(condition));
  }

  private at(room: string): Formula {
    return this.pool.signal(atSignal(room));
  }

  private not(signal: string): Formula {
    return this.pool.not(this.pool.signal(signal));
  }
}

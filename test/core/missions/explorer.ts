// Explores every run of a controller on a map. It reads the drawing, and shares no code with Leeway.
import { expect } from 'vitest';

const subsetsOf = (items) =>
  items.reduce((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);
const joins = ({ from, to }, a, b) => (from === a && to === b) || (from === b && to === a);
const served = ({ id, from }) => (from ? `pick_${id}` : `done_${id}`);

export class Explorer {
  /** Each has the state, the room, the load, the last stop and the keys, and its steps. */
  readonly places = new Map();

  constructor(
    private readonly map,
    private readonly controller,
  ) {
    const shut = (how) => map.doors.filter((d) => d.closes === how).map(({ id }) => `shut_${id}`);
    const sensors = (test) => map.rooms.filter(test).map(({ id }) => `occupied_${id}`);
    this.closures = subsetsOf(shut('lasting')).filter((set) => set.length <= (map.maxShut ?? 1));
    this.clearing = [...shut('briefly'), ...sensors((room) => room.clears)];
    const calls = map.jobs.map(({ id }) => `call_${id}`);
    const free = subsetsOf([...shut('briefly'), ...sensors((room) => room.occupancy), ...calls]);
    this.placeOf({ state: controller.initial, keys: [] });
    for (const place of this.places.values()) {
      place.steps = this.closures.flatMap((closure) =>
        free.map((others) => ({ closure, ...this.step(place, [...closure, ...others]) })),
      );
    }
    this.steps = [...this.places.values()].flatMap(({ steps }) => steps);
  }

  private placeOf({ state, room, load, lastStop, keys }) {
    const key = String([state, room, load?.id, lastStop, keys]);
    if (!this.places.has(key)) this.places.set(key, { state, room, load, lastStop, keys });
    return this.places.get(key);
  }

  private step(from, on) {
    const { rooms, doors, jobs, start, tour = [] } = this.map;
    const { set, to: state } = this.controller.transitions.find(
      (t) =>
        t.from === from.state && Object.keys(t.when).every((i) => t.when[i] === on.includes(i)),
    );
    const must = (holds, what) => {
      if (!holds) throw new Error(`${what}: state ${from.state}, ${on} / ${set}`);
    };
    const [here, ...elsewhere] = rooms.filter(({ id }) => set.includes(`at_${id}`));
    const room = here.id;
    must(elsewhere.length === 0 && set.length <= 2, 'one room and one action');
    if (from.room === undefined) must(room === start, 'the start');
    else if (room !== from.room) {
      const between = doors.filter((door) => joins(door, from.room, room));
      must(
        between.some((door) => !door.oneWay || door.to === room),
        'a door',
      );
      must(!between.some(({ id }) => on.includes(`shut_${id}`)), 'an open door');
      must(here.occupancy !== 'blocks' || !on.includes(`occupied_${room}`), 'a free room');
    }
    must(!here.keyFrom || from.keys.includes(here.keyFrom), 'the key');
    let { load, lastStop } = from;
    if (tour.includes(room) && room !== lastStop) {
      must(!lastStop || room === tour[(tour.indexOf(lastStop) + 1) % tour.length], 'the order');
      lastStop = room;
    }
    for (const job of jobs) {
      if (set.includes(served(job))) {
        must(on.includes(`call_${job.id}`) && room === (job.from ?? job.to), 'a call here');
        must(!job.from || !load, 'free hands');
        if (job.from) load = job;
      } else if (set.includes(`done_${job.id}`)) {
        must(load === job && room === job.to, 'the load');
        load = undefined;
      }
    }
    const isKey = rooms.some(({ keyFrom }) => keyFrom === room);
    const keys = isKey ? [...new Set([...from.keys, room])] : from.keys;
    return { from, on, set, to: this.placeOf({ state, room, load, lastStop, keys }) };
  }

  /** No run in which the lasting doors settle, and the other things clear, makes only such steps. */
  expectToEnd(isIdle, what) {
    for (const closure of this.closures) {
      let steps = this.steps.filter((step) => step.closure === closure && isIdle(step));
      for (let before = -1; steps.length !== before;) {
        before = steps.length;
        for (const input of ['', ...this.clearing]) {
          const targets = new Set(steps.map(({ from }) => from));
          const good = steps.filter(({ on, to }) => !on.includes(input) && targets.has(to));
          const leading = new Set(good.map(({ from }) => from));
          for (let size = -1; size !== leading.size;) {
            size = leading.size;
            for (const { from, to } of steps) if (leading.has(to)) leading.add(from);
          }
          steps = steps.filter(({ to }) => leading.has(to));
        }
      }
      expect(steps.length, `${what}, with ${closure}`).toBe(0);
    }
  }

  expectProgress() {
    const { jobs, rooms, home, tour = [] } = this.map;
    for (const job of jobs) this.expectToEnd((step) => waitsIn(step, job), `${job.id} starves`);
    this.expectToEnd(({ to }) => to.load, 'a load is kept');
    for (const { id } of rooms.filter(({ id, patrol }) => patrol || tour.includes(id))) {
      this.expectToEnd(({ to }) => to.room !== id, `${id} is left out`);
    }
    const isQuiet = (on) => !on.some((input) => input.startsWith('call_'));
    if (home) this.expectToEnd(({ on, to }) => isQuiet(on) && to.room !== home, 'it stays out');
  }

  waits() {
    const waitFor = (job) => {
      const known = new Map();
      const isQuiet = ({ on }) => on.every((input) => input.startsWith('call_'));
      const longest = (place) => {
        if (!known.has(place)) {
          const onward = place.steps.filter((step) => isQuiet(step) && waitsIn(step, job));
          known.set(place, Math.max(0, ...onward.map(({ to }) => 1 + longest(to))));
        }
        return known.get(place);
      };
      return Math.max(...[...this.places.values()].map(longest));
    };
    return Object.fromEntries(this.map.jobs.map((job) => [job.id, waitFor(job)]));
  }

  /** From everywhere, and with any doors shut: to one call, to a load's end, and home to stay. */
  expectShortestRoutes() {
    const { jobs, home } = this.map;
    for (const closure of this.closures) {
      const best = this.bestCosts(closure);
      const expectRoute = (place, calls, goal, isLast) => {
        const on = String([...closure, ...calls]);
        let [cost, at] = [0, place];
        let step;
        do {
          step = at.steps.find((candidate) => String(candidate.on) === on);
          if (!isLast(step)) expect(step.to.room, 'it dawdles').not.toBe(at.room);
          cost += this.costOf(at.room, step.to.room);
          at = step.to;
        } while (!isLast(step));
        expect(at.room).toBe(goal);
        expect(cost).toBeCloseTo(best[place.room][goal], 4);
      };
      for (const place of [...this.places.values()].filter(({ room }) => room)) {
        if (place.load) expectRoute(place, [], place.load.to, ({ to }) => !to.load);
        else {
          for (const job of jobs) {
            const isServed = ({ set }) => set.includes(served(job));
            expectRoute(place, [`call_${job.id}`], job.from ?? job.to, isServed);
          }
          expectRoute(place, [], home ?? place.room, ({ from, to }) => from.room === to.room);
        }
      }
    }
  }

  /** A violation counts for more than any route is long. */
  private costOf(from, to) {
    const [a, b] = [from, to].map((id) => this.map.rooms.find((room) => room.id === id));
    if (a === b) return 0;
    return (
      (b.avoid ? 1000 : 0) + (a.pose ? Math.hypot(a.pose.x - b.pose.x, a.pose.y - b.pose.y) : 1)
    );
  }

  /** Floyd and Warshall. */
  private bestCosts(closure) {
    const ids = this.map.rooms.map(({ id }) => id);
    const open = this.map.doors.filter(({ id }) => !closure.includes(`shut_${id}`));
    const direct = (a, b) =>
      a === b || open.some((door) => joins(door, a, b)) ? this.costOf(a, b) : Infinity;
    const table = (valueOf) => Object.fromEntries(ids.map((id) => [id, valueOf(id)]));
    const best = table((a) => table((b) => direct(a, b)));
    for (const via of ids) {
      for (const a of ids) {
        for (const b of ids) best[a][b] = Math.min(best[a][b], best[a][via] + best[via][b]);
      }
    }
    return best;
  }
}

function waitsIn({ on, set }, job) {
  return on.includes(`call_${job.id}`) && !set.includes(served(job));
}

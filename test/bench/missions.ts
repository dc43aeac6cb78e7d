// Robots with jobs and doors that close: the samples, and seeded floors of the same sizes and beyond.
import { join } from 'node:path';
import { casePath } from '../support/cli';

/**
 * A grid of rooms with some walls taken out. All rows and the outer columns are corridors, so there
 * is a way round any one door. With `isOpenPlan` all columns are, and so there is round several.
 */
export function floor({
  rooms: count,
  jobs,
  lasting,
  briefly,
  seed,
  isOpenPlan = false,
  ...fields
}) {
  let state = 7919 * seed;
  const below = (limit) =>
    Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  const width = Math.ceil(Math.sqrt(count * 1.5));
  const rows = Math.ceil(count / width);
  const rooms = Array.from({ length: width * rows }, (_, n) => ({
    id: `r${n}`,
    pose: { x: 4 * (n % width) + below(3), y: 4 * Math.floor(n / width) + below(3) },
  }));
  const isInner = (n) =>
    n % width > 0 && n % width < width - 1 && n > width && n < width * (rows - 2);
  const doors = rooms.flatMap(({ id }, n) => {
    const isCorridor = isOpenPlan || [0, width - 1].includes(n % width) || below(6) === 0;
    const targets = [
      (n + 1) % width > 0 && n + 1,
      n + width < rooms.length && isCorridor && n + width,
    ];
    return targets.filter(Boolean).map((to) => ({
      from: id,
      to: `r${to}`,
      mayClose: !isOpenPlan || (isInner(n) && isInner(to)),
    }));
  });
  const candidates = doors.filter(({ mayClose }) => mayClose);
  for (let n = 0; n < lasting + briefly; n++) {
    const [door] = candidates.splice(below(candidates.length), 1);
    Object.assign(door, { id: `d${n}`, closes: n < lasting ? 'lasting' : 'briefly' });
  }
  const anyRoom = () => rooms[below(rooms.length)].id;
  const home = anyRoom();
  const { patrols = 0, sensors = 0, ...rest } = fields;
  for (let n = 0; n < patrols; n++) rooms[below(rooms.length)].patrol = true;
  for (let n = 0; n < sensors; n++) {
    const traits = [{ occupancy: 'yield' }, { occupancy: 'yield', clears: true }, { avoid: true }];
    Object.assign(rooms[below(rooms.length)], traits[n % traits.length]);
  }
  return {
    ...{ format: 'leeway', version: 2, kind: 'map', name: 'Generated floor', start: home, home },
    rooms,
    doors: doors.map(({ mayClose, ...door }) => door),
    jobs: Array.from({ length: jobs }, (_, n) => ({
      id: `job${n}`,
      from: n % 2 ? anyRoom() : undefined,
      to: anyRoom(),
    })),
    ...rest,
  };
}

const RING = { rooms: 11, jobs: 3, lasting: 3, briefly: 1 };
const OFFICE = { rooms: 29, jobs: 4, lasting: 3, briefly: 2 };
const AIRPORT = { rooms: 176, jobs: 8, lasting: 10, briefly: 4 };

/** `shared` is the folder of other people's files, if it is there. */
export function missionEntries(generated, shared) {
  const sample = (name, budget) => ({
    name: `errands-${name}`,
    file: join(shared, `cases/errands/${name}.leeway`),
    budget,
  });
  const seeded = (name, budget, size, seed = 1) =>
    generated(`errands-${name}`, budget, floor({ ...size, seed }));
  return [
    ...['ring-a', 'ring-b'].map((name) => ({
      name: `errands-${name}`,
      file: casePath(name),
      budget: 1,
    })),
    ...(shared ? [sample('office', 3), sample('airport', 15)] : []),
    ...[1, 2, 3].flatMap((seed) => [
      seeded(`11-${seed}`, 1, RING, seed),
      seeded(`29-${seed}`, 3, OFFICE, seed),
      seeded(`176-${seed}`, 15, AIRPORT, seed),
    ]),
    seeded('176-3-shut', 15, { ...AIRPORT, isOpenPlan: true, maxShut: 3 }),
    seeded('176-10-shut', 15, { ...AIRPORT, isOpenPlan: true, maxShut: 10 }),
    seeded('176-sensors', 15, { ...AIRPORT, sensors: 9 }),
    seeded('176-patrols', 15, { ...AIRPORT, patrols: 4 }),
    seeded('176-tour', 15, { ...AIRPORT, isOpenPlan: true, tour: ['r0', 'r16', 'r175'] }),
    seeded('176-16-jobs', 60, { ...AIRPORT, jobs: 16 }),
    seeded('176-40-doors', 60, { ...AIRPORT, lasting: 40 }),
  ].map((entry) => ({ ...entry, status: 'realizable' }));
}

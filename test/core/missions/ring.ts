import { play, projectOf, repeated } from '../support/engine';
import { doorsOf, mapOf, roomsOf } from './maps';

/** From r0 to r2 it is two steps by r1, and three by r4 and r3. */
export const ring = (fields = {}, traits = {}, doors = '0-1 1-2:lasting 2-3 3-4 4-0') =>
  projectOf(
    mapOf({
      rooms: roomsOf(5, traits),
      doors: doorsOf(doors),
      home: 'r0',
      jobs: [{ id: 'bell', to: 'r2' }],
      ...fields,
    }),
  );
export const rule = (formula) => [{ id: 'own', formula }];
export const routeOf = (controller, steps) =>
  play(controller, steps)
    .map((set) => set.map((name) => name.replace(/^at_r|_.*/g, '')).join(':'))
    .join(' ');
export const calling = (count, ...others) => repeated(count, ['call_bell', ...others]);

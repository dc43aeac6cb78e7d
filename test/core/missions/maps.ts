import fc from 'fast-check';

export const mapOf = (fields) => ({ version: 2, kind: 'map', start: 'r0', ...fields });
export const roomsOf = (count, traits = {}) =>
  Array.from({ length: count }, (_, n) => ({ id: `r${n}`, ...traits[n] }));

/** Doors from text: "0-1 1-2:lasting 2>0". A door that closes is named after its rooms: d12. */
export const doorsOf = (text) =>
  text.split(' ').map((word) => {
    const [, from, way, to, closes] = /^(\d+)([->])(\d+):?(\w*)$/.exec(word);
    return {
      from: `r${from}`,
      to: `r${to}`,
      ...(way === '>' && { oneWay: true }),
      ...(closes && { id: `d${from}${to}`, closes }),
    };
  });

const seldom = (arbitrary, weight) =>
  fc.oneof({ weight, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

/** A ring with chords. A wild one also has one-way doors, tours, keys and sensors. */
export const smallMaps = (isWild, mostRooms = 7) =>
  fc.integer({ min: 3, max: mostRooms }).chain((size) => {
    const room = fc.nat(size - 1).map((n) => `r${n}`);
    const wild = (arbitrary, freq) => (isWild ? seldom(arbitrary, freq) : fc.constant(undefined));
    const list = (arbitrary, minLength, maxLength) => fc.array(arbitrary, { minLength, maxLength });
    return fc
      .record({
        chords: list(fc.tuple(room, room), 0, 2),
        closes: list(fc.tuple(fc.nat(), fc.constantFrom('lasting', 'lasting', 'briefly')), 1, 3),
        oneWay: wild(fc.nat(), 2),
        jobs: list(fc.record({ from: seldom(room, 1), to: room }), isWild ? 0 : 1, 3),
        home: fc.option(room, { nil: undefined }),
        poses: seldom(list(fc.record({ x: fc.nat(9), y: fc.nat(9) }), size, size), 1),
        avoided: isWild ? list(room, 0, 2) : list(room, 0, 1),
        maxShut: wild(fc.constantFrom(0, 2), 2),
        tour: wild(fc.uniqueArray(room, { minLength: 1, maxLength: 3 }), 3),
        patrol: wild(room, 3),
        lock: wild(fc.tuple(room, room), 4),
        sensor: wild(fc.tuple(room, fc.constantFrom('yield', 'blocks'), fc.boolean()), 1),
      })
      .map(({ chords, closes, oneWay, jobs, poses, avoided, patrol, lock, sensor, ...rest }) => {
        const ring = roomsOf(size).map(({ id }, n) => [id, `r${(n + 1) % size}`]);
        const pairs = [...ring, ...chords].filter(([from, to]) => from !== to);
        const distinct = new Map(pairs.map((pair) => [String(pair.toSorted()), pair]));
        const doors = [...distinct.values()].map(([from, to]) => ({ from, to }));
        closes.forEach(([at, how], n) =>
          Object.assign(doors[at % doors.length], { id: `d${n}`, closes: how }),
        );
        if (oneWay !== undefined) Object.assign(doors[oneWay % doors.length], { oneWay: true });
        const rooms = roomsOf(size).map(({ id }, n) => ({
          id,
          pose: poses?.[n],
          avoid: avoided.includes(id),
          patrol: patrol === id,
          ...(lock?.[0] === id && lock[1] !== id && { keyFrom: lock[1] }),
          ...(sensor?.[0] === id && { occupancy: sensor[1], clears: sensor[2] }),
        }));
        return mapOf({ ...rest, rooms, doors, jobs: jobs.map((j, n) => ({ id: `j${n}`, ...j })) });
      });
  });

const PATTERNS = [
  'G (I -> O)',
  'G (I -> !R)',
  'G (I -> X !R)',
  'G (I & R -> X O)',
  'G (X I & R -> X O)',
  'G (I -> (O | X (O | X O)))',
  'G (O -> (O W I))',
  'G (O -> X O)',
  'G (I -> F O)',
  'G (O -> (O U O))',
  'GF (I | O)',
  'GF O',
  'O W I',
];

/** A map with a written rule, in whose pattern I is an input, O an output and R a room. */
export const withWrittenRule = (maps) =>
  fc
    .tuple(
      maps,
      fc.constantFrom(...PATTERNS),
      fc.boolean(),
      fc.infiniteStream(fc.noBias(fc.nat(999))),
    )
    .map(([map, pattern, isSoft, numbers]) => {
      const rooms = map.rooms.map(({ id }) => `at_${id}`);
      const actions = map.jobs.flatMap(({ id, from }) => [
        `done_${id}`,
        ...(from ? [`pick_${id}`] : []),
      ]);
      const inputs = [
        ...map.doors.flatMap(({ id }) => (id ? `shut_${id}` : [])),
        ...map.rooms.flatMap(({ id, occupancy }) => (occupancy ? `occupied_${id}` : [])),
        ...map.jobs.map(({ id }) => `call_${id}`),
      ];
      const oneOf = (items) => items[numbers.next().value % items.length];
      const blanks = {
        I: () => oneOf(['', '', '', '!']) + oneOf(inputs),
        O: () => oneOf(['', '!', '!']) + oneOf([...rooms, ...actions, ...actions]),
        R: () => oneOf(rooms),
      };
      const formula = pattern.replace(/[IOR]/g, (blank) => blanks[blank]());
      const canBeSoft = /^G [^FU]*$/.test(pattern);
      return { ...map, [isSoft && canBeSoft ? 'soft' : 'hard']: [{ id: 'own', formula }] };
    });

import { expect, test } from 'vitest';
import { kindOf } from '../../../src-core/kinds/kinds';
import { specify } from '../../../src-core/operations/compile';
import { parseProject, validateProject } from '../../../src-core/operations/load';
import { serializeProject } from '../../../src-core/project/serialize';
import { fingerprintOf } from '../../../src-core/specification/fingerprint';
import { projectOf } from '../support/engine';

const map = (fields = {}, room = {}, door = {}) =>
  projectOf({
    kind: 'map',
    start: 'a',
    rooms: [{ id: 'a', ...room }, { id: 'b' }],
    doors: [{ from: 'a', to: 'b', ...door }],
    ...fields,
  });

test('a map of version 1 changes in nothing but its version', () => {
  expect(JSON.stringify(validateProject(map()))).toBe(JSON.stringify(map({ version: 2 })));
});

test('unknown fields of a map of version 1 are kept, and gain no meaning', () => {
  const project = validateProject(
    map({ home: 'b', Jobs: 'none', maxShut: -1 }, { pose: 'upright' }, { id: 7, closes: 'at six' }),
  );
  expect(project).toMatchObject({
    'home (version 1)': 'b',
    'Jobs (version 1)': 'none',
    'maxShut (version 1)': -1,
    rooms: [{ 'pose (version 1)': 'upright' }, {}],
    doors: [{ 'id (version 1)': 7, 'closes (version 1)': 'at six' }],
  });
  expect(fingerprintOf(specify(project))).toBe(fingerprintOf(specify(validateProject(map()))));
  expect(kindOf(project).notices(project).join()).toContain('"pose (version 1)" has no effect');
  expect(parseProject(serializeProject(project))).toEqual(project);
});

const door = (fields) => ({ from: 'a', to: 'b', ...fields });

test.each([
  [{ doors: [door({ closes: 'briefly' })] }, 'doors[0].id: a door that closes needs an id'],
  [{ doors: [door({ id: 'd', closes: 'often' })] }, 'doors[0].closes: must be'],
  [{ doors: [door({ id: 'd', closes: 'lasting', to: 'a' })] }, 'two different rooms'],
  [{ doors: [door({ id: 'd' }), door({}), door({ id: 'D' })] }, 'doors[2].id: duplicate id "D"'],
  [{ jobs: [{ id: 'j', to: 'c' }] }, 'jobs[0].to: unknown room "c"'],
  [{ jobs: [{ id: 'j', from: 'c', to: 'a' }] }, 'jobs[0].from: unknown room "c"'],
  [{ jobs: ['j', 'J'].map((id) => ({ id, to: 'a' })) }, 'jobs[1].id: duplicate id'],
  [{ home: 'c' }, 'home: unknown room "c"'],
  [{ maxShut: 1.5 }, 'maxShut: must be'],
  [{ rooms: [{ id: 'a', pose: { x: 1 } }, { id: 'b' }] }, 'rooms[0].pose.y'],
])('a map with %j is refused', (fields, message) => {
  expect(() => validateProject(map({ version: 2, ...fields }))).toThrow(message);
});

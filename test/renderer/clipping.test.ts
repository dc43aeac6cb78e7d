import { expect, test } from 'vitest';
import { InputError } from '../../src-core/base/errors';
import { LARGEST_FILE_BYTES } from '../../src-core/base/limits';
import { nodesOf } from '../../src-core/operations/edit/drawing';
import { readClipping, writeClipping } from '../../src-renderer/workspace/editor/clipping';
import { sampleProject, specProject } from '../support/projects';

const museum = sampleProject('museum');

test('a clipping holds the chosen elements and nothing else of the project', () => {
  const project = {
    ...museum,
    name: 'Secret',
    hard: [{ id: 'own', formula: 'true' }],
    client: 'Secret',
  };
  const keys = new Set(nodesOf(project).map(({ key }) => key));
  expect(JSON.parse(writeClipping(project, keys))).toEqual({
    format: 'leeway',
    version: 2,
    kind: 'map',
    name: 'Untitled map',
    rooms: museum.rooms,
    doors: museum.doors,
  });
});

test('elements without a position get one', () => {
  const text = JSON.stringify({ ...sampleProject('power-01'), loads: [{ id: 'a' }], lines: [] });
  expect(nodesOf(readClipping(text)).at(-1)).toMatchObject({ id: 'a', x: expect.any(Number) });
});

test.each([
  ['nothing', () => '', 'holds no elements'],
  ['other JSON', () => '{"rooms": []}', 'holds no elements'],
  ['a specification', () => JSON.stringify(specProject({})), 'holds no elements'],
  ['half a drawing', () => JSON.stringify(museum).slice(0, 200), 'cannot be pasted: line 1'],
  ['a newer format', () => JSON.stringify({ ...museum, version: 3 }), 'update Leeway'],
  ['a bad id', () => JSON.stringify({ ...museum, rooms: [{ id: 'a b' }] }), 'rooms[0].id'],
  ['too much', () => ' '.repeat(LARGEST_FILE_BYTES + 1), 'larger than 64 MiB'],
])('%s is refused', (_, text, reason) => {
  expect(() => readClipping(text())).toThrow(InputError);
  expect(() => readClipping(text())).toThrow(reason);
});

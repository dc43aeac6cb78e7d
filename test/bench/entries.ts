// What the benchmark measures. `budget` is in seconds; `expected` and `status` are the known answers.
import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { root } from '../../scripts/paths.js';
import { range } from '../../src-core/base/collections';
import { casePath } from '../support/cli';
import { FAMILIES } from './formulas';
import { building, plant, switchingNetwork, withSensorsEverywhere } from './generate';
import { missionEntries } from './missions';

const shared = join(root, '../shared');
export const hasShared = existsSync(shared);
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
export const scratch = mkdtempSync(join(tmpdir(), 'leeway-bench-'));

function generated(name, budget, project) {
  const file = join(scratch, `${name}.leeway`);
  writeFileSync(file, JSON.stringify(project));
  return { name, file, budget };
}

function paperCases() {
  return Object.entries(readJson(join(root, 'test/cases/expected.json'))).flatMap(
    ([fileName, known]) => {
      const name = fileName.replace('.leeway', '');
      const file = casePath(name);
      return [
        ...Object.entries(known.byStates).map(([states, expected]) => ({
          name,
          file,
          states,
          expected,
          budget: 2,
        })),
        { name, file, expected: known.allSizes, budget: 3 },
      ];
    },
  );
}

/** The paper's networks, each with restricted switching whether the paper has that or not. */
function restrictedNetworks() {
  return range(12).map((index) => {
    const name = `power-${String(index + 1).padStart(2, '0')}`;
    return generated(`restricted-${name}`, 10, {
      ...readJson(casePath(name)),
      restrictSwitching: true,
    });
  });
}

function buildingMaps() {
  const folder = join(shared, 'cases/large');
  const known = readJson(join(folder, 'expected.json'));
  const maps = ['office', 'clinic', 'airport'].map((name) => {
    return {
      name,
      file: join(folder, `${name}.leeway`),
      expected: known[`${name}.leeway`].allSizes,
      budget: 5,
    };
  });
  return [
    ...maps,
    generated('office-all-sensors', 5, withSensorsEverywhere(readJson(maps[0].file))),
  ];
}

function tlsfFiles() {
  const [lily, parametric] = ['lily', 'parametric'].map((name) =>
    join(shared, 'public/tlsf', name),
  );
  const entry = (folder, file, status) => ({
    name: basename(file, '.tlsf'),
    file: join(folder, file),
    status,
    budget: 10,
  });
  return [
    ...Object.entries(readJson(join(lily, 'expected.json'))).map(([file, status]) =>
      entry(lily, file, status),
    ),
    ...readdirSync(parametric).flatMap((file) =>
      [2, 3].map((n) => {
        const { name, ...rest } = entry(parametric, file, 'realizable');
        return { name: `${name}-${n}`, flags: ['--param', `n=${n}`], ...rest };
      }),
    ),
  ];
}

const TRIVIAL = {
  ...{ format: 'leeway', version: 1, kind: 'spec', name: 'Trivial' },
  ...{ inputs: ['request'], outputs: ['grant'] },
  hard: [{ id: 'served', formula: 'G (request -> F grant)' }],
};

export const entries = [
  generated('trivial', 0.15, TRIVIAL),
  ...paperCases(),
  ...restrictedNetworks(),
  ...(hasShared ? buildingMaps() : []),
  { name: 'plant-6x18', file: casePath('plant-6x18'), expected: [15, 12, 12], budget: 2 },
  { name: 'plant-8x24', file: casePath('plant-8x24'), expected: [20, 16, 16], budget: 10 },
  { name: 'plant-12x60', file: casePath('plant-12x60'), budget: 10 },
  ...[250, 500, 1000, 2000].map((rooms) => generated(`building-${rooms}`, 60, building(rooms, 1))),
  ...[1, 2, 3].flatMap((seed) => [
    generated(`random-switching-${seed}`, 3, switchingNetwork(8, seed)),
    generated(`random-map-180-${seed}`, 5, building(180, seed, 36)),
    generated(`random-plant-6x18-${seed}`, 2, plant(6, 18, seed)),
    generated(`random-plant-8x24-${seed}`, 10, plant(8, 24, seed)),
    generated(`random-plant-12x60-${seed}`, 10, plant(12, 60, seed)),
  ]),
  ...missionEntries(generated, hasShared && shared),
  ...(hasShared ? tlsfFiles() : []),
  ...FAMILIES.flatMap(([name, status, sizes, projectOf]) =>
    sizes.map((n) => ({ ...generated(`${name}-${n}`, 10, projectOf(n)), status })),
  ),
];

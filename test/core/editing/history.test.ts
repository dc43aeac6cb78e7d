import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src-core/base/errors';
import { type Project } from '../../../src-core/kinds/kinds';
import { compile } from '../../../src-core/operations/compile';
import { placeUnplaced } from '../../../src-core/operations/edit/drawing';
import { parseProject } from '../../../src-core/operations/load';
import { historyOf, record, redo, undo } from '../../../src-core/project/editing/history';
import { serializeProject } from '../../../src-core/project/serialize';
import { sampleProject, specProject } from '../../support/projects';
import { applyRandomEdit, editSequence } from './random-edits';
import { networkOf } from './samples';

const vendor = { site: 7 };
const STARTS: Record<string, Project> = {
  network: {
    ...sampleProject('power-09'),
    version: 2,
    vendor,
    soft: [{ id: 'own', formula: 'G !(feed_L1_P1 & fault_P3)' }],
    objective: 'priority',
    ranking: ['own', ['powered_L2', 'hold_L1_P1']],
  },
  'network with buses': {
    ...sampleProject('sites/main-tie-main'),
    vendor,
    hard: [{ id: 'own', formula: 'G !(closed_busAToBusB & fault_busA & live_wards)' }],
    objective: 'priority',
  },
  'network whose supply and load share an id': networkOf(
    { pump: 2, P2: 2 },
    { pump: {}, p2: {} },
    'pump-pump P2-pump P2-p2',
    { vendor, soft: [{ id: 'own', formula: 'G feed_pump_pump' }], ranking: ['powered_pump'] },
  ),
  map: {
    ...sampleProject('museum'),
    version: 2,
    vendor,
    home: 'entrance',
    jobs: [{ id: 'books', from: 'library', to: 'office' }],
    hard: [{ id: 'own', formula: 'G (at_library & call_books -> X !occupied_passage)' }],
    objective: 'weighted',
    weights: { avoid_office: [3, 2, 1], yield_passage: [1, 1, 1] },
  },
  specification: specProject({ vendor, inputs: ['b'], soft: [{ id: 's', formula: 'G (b->Xa)' }] }),
};

/** The history after the edits, and the file's text at each of its steps. */
function play(start: Project, edits: number[][]) {
  let history = historyOf(placeUnplaced(start));
  const texts = [serializeProject(history.present)];
  for (const numbers of edits) {
    try {
      const next = record(history, applyRandomEdit(history.present, numbers));
      if (next !== history) texts.push(serializeProject(next.present));
      history = next;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { history, texts };
}

describe.each(Object.entries(STARTS))('any sequence of edits to a %s', (_, start) => {
  const always = (check: (played: ReturnType<typeof play>) => void) =>
    fc.assert(
      fc.property(editSequence, (edits) => check(play(start, edits))),
      { seed: 3, numRuns: 120 },
    );

  it('is reversed by undo and repeated by redo, step by step', () => {
    always(({ history, texts }) => {
      for (const text of texts.toReversed()) {
        expect(serializeProject(history.present)).toBe(text);
        history = undo(history);
      }
      for (const text of texts) {
        expect(serializeProject(history.present)).toBe(text);
        history = redo(history);
      }
    });
  });

  it('leaves a file that reopens the same, with no dangling name and its unknown fields', () => {
    always(({ texts }) => {
      for (const text of texts) {
        const project = parseProject(text);
        expect(serializeProject(project)).toBe(text);
        expect(project.vendor).toEqual(vendor);
        expect(compile(project).diagnostics.filter(({ path }) => path[0] !== 'start')).toEqual([]);
      }
    });
  });
});

describe('history', () => {
  it('makes one step of a gesture', () => {
    const history = [1, 2, 3].reduce((all, value) => record(all, value, 'slide'), historyOf(0));
    expect(undo(history).present).toBe(0);
  });

  it('forgets what was undone when a new edit is made', () => {
    const history = record(undo(record(historyOf(0), 1)), 2);
    expect(redo(history).present).toBe(2);
  });
});

import fc from 'fast-check';
import { modelOf, type Project } from '../../../src-core/kinds/kinds';
import * as map from '../../../src-core/kinds/map/edits';
import * as mission from '../../../src-core/kinds/map/mission-edits';
import type { MapProject } from '../../../src-core/kinds/map/schema';
import { connectNodes } from '../../../src-core/kinds/power/connect';
import * as power from '../../../src-core/kinds/power/edits';
import type { PowerProject } from '../../../src-core/kinds/power/schema';
import type { SpecProject } from '../../../src-core/kinds/spec/schema';
import { placeBus } from '../../../src-core/operations/edit/buses';
import * as generic from '../../../src-core/operations/edit/drawing';
import { orphanedRules } from '../../../src-core/operations/edit/references';
import { freeRuleId, writeRule } from '../../../src-core/operations/edit/rule-drafts';
import * as spec from '../../../src-core/operations/edit/signals';
import { fillTemplate, RULE_TEMPLATES } from '../../../src-core/project/editing/templates';
import {
  removeWrittenRules,
  RULE_KINDS,
  writtenRulesOf,
} from '../../../src-core/project/editing/written-rules';

const NAMES = ['L1', 'l1', 'P2', 'room2', 'G', 'Go', 'true', 'Café 1', '<b>"倉庫"', ''];

/** The random numbers behind one edit, read as choices among what the project has by then. */
class Dice {
  private turn = 0;

  constructor(private readonly numbers: readonly number[]) {}

  pick<T>(options: readonly T[]): T {
    return options[this.numbers[this.turn++ % this.numbers.length] % options.length];
  }

  some(project: Project) {
    const keys = modelOf(project).elements(project);
    return new Set([0, 1, 2].flatMap(() => this.pick(keys)?.key ?? []));
  }

  node(project: Project) {
    return this.pick(generic.nodesOf(project));
  }

  point() {
    return { x: this.pick([-40, 0, 33.5]), y: this.pick([-20, 0, 100]) };
  }
}

type Edit<P> = (project: P, dice: Dice) => Project;

/** As when the user answers "Delete the rules too". */
function withoutOrphans(before: Project, after: Project) {
  return removeWrittenRules(after, orphanedRules(before, after));
}

const ruleEdits: Edit<Project>[] = [
  (p, dice) => {
    const conditions = modelOf(p).conditions(p);
    if (conditions.length === 0) return p;
    const template = dice.pick(RULE_TEMPLATES);
    const filled = fillTemplate(template, [dice.pick(conditions), dice.pick(conditions)], 1);
    const replaced = dice.pick([undefined, ...writtenRulesOf(p)]);
    return writeRule(p, dice.pick(RULE_KINDS), { id: freeRuleId(p, 'rule1'), ...filled }, replaced);
  },
  (p, dice) => removeWrittenRules(p, [dice.pick(writtenRulesOf(p))].filter(Boolean)),
];

const drawingEdits: Edit<Project>[] = [
  ...ruleEdits,
  generic.layOut,
  (p, dice) => generic.moveBy(p, dice.some(p), dice.point()),
  (p, dice) => generic.setLabel(p, dice.some(p), dice.pick(NAMES)),
  (p, dice) => generic.paste(p, generic.extract(p, dice.some(p)), dice.point()).project,
  (p, dice) => withoutOrphans(p, modelOf(p).remove(p, dice.some(p))),
  (p, dice) => modelOf(p).connect(p, modelOf(p).pairsAmong([...dice.some(p)])).project,
  ...[generic.setLabelAndId, generic.changeId].map((rename): Edit<Project> => (p, dice) => {
    const node = dice.node(p);
    return node ? rename(p, node.key, dice.pick(NAMES)).project : p;
  }),
];

const powerEdits: Edit<PowerProject>[] = [
  (p, dice) => power.addSupply(p, dice.point()).project,
  (p, dice) => power.addLoad(p, dice.point()).project,
  (p, dice) => power.editSupplies(p, dice.some(p), { capacity: dice.pick([0, 2.5, -1]) }),
  (p, dice) => power.editLoads(p, dice.some(p), { group: dice.pick(NAMES) || undefined }),
  (p, dice) => power.editLoads(p, dice.some(p), { steps: dice.pick([0, 3]) }),
  (p, dice) => {
    const role = dice.pick(['critical', 'optional', 'initializing'] as const);
    return power.editLoads(p, dice.some(p), { role });
  },
  (p) => (p.objective === 'steady' ? p : { ...p, restrictSwitching: !p.restrictSwitching }),
  (p, dice) => power.addStandbyGenerator(p, dice.point()).project,
  (p, dice) => placeBus(p, dice.point(), 120).project,
  (p, dice) => {
    const pairs = modelOf(p).pairsAmong([...dice.some(p)]);
    return connectNodes(p, pairs, { symbol: 'transformer' }).project;
  },
  (p, dice) =>
    withoutOrphans(p, power.editBuses(p, dice.some(p), { canFail: dice.pick([true, false]) })),
  (p, dice) =>
    withoutOrphans(p, power.editBranches(p, dice.some(p), { fixed: dice.pick([true, false]) })),
  (p, dice) => power.editBranches(p, dice.some(p), { normally: 'open', rating: 3 }),
  (p, dice) => power.reverseBranches(p, dice.some(p)),
  (p, dice) => {
    const branch = dice.pick(p.branches ?? []);
    return branch ? generic.changeId(p, `branch:${branch.id}`, dice.pick(NAMES)).project : p;
  },
];

const mapEdits: Edit<MapProject>[] = [
  (p, dice) => map.addRoom(p, { ...dice.point(), width: 40, height: 60 }).project,
  (p, dice) => map.editRooms(p, dice.some(p), { keyFrom: dice.node(p)?.id }),
  (p, dice) => map.editRooms(p, dice.some(p), { clears: true, avoid: dice.pick([true, false]) }),
  (p, dice) => {
    const occupancy = dice.pick([undefined, 'yield', 'blocks'] as const);
    return withoutOrphans(p, map.editRooms(p, dice.some(p), { occupancy }));
  },
  (p, dice) => map.setOneWay(p, dice.some(p), dice.pick([true, false])),
  (p, dice) => map.reverseDoors(p, dice.some(p)).project,
  (p, dice) => map.setOnTour(p, [dice.node(p)?.id].filter(Boolean), dice.pick([true, false])),
  (p, dice) => map.moveStop(p, dice.pick([0, 1, 2]), dice.pick([0, 1, 2])),
  (p, dice) => (p.rooms.length > 0 ? mission.addJob(p, dice.node(p).id).project : p),
  (p, dice) => {
    const from = dice.pick([undefined, dice.node(p)?.id]);
    return withoutOrphans(p, mission.editJobs(p, dice.some(p), { from }));
  },
  (p, dice) => {
    const closes = dice.pick([undefined, 'briefly', 'lasting'] as const);
    return withoutOrphans(p, mission.setCloses(p, dice.some(p), closes));
  },
  (p, dice) => {
    const link = dice.pick(
      modelOf(p)
        .elements(p)
        .filter(({ linkId }) => linkId),
    );
    return link ? generic.changeId(p, link.key, dice.pick(NAMES)).project : p;
  },
];

const specEdits: Edit<SpecProject>[] = [
  (p, dice) => spec.addSignal(p, dice.pick(['inputs', 'outputs'] as const), dice.pick(NAMES)),
  (p, dice) => spec.renameSignal(p, dice.pick([...p.inputs, ...p.outputs]), dice.pick(NAMES)),
  (p, dice) => withoutOrphans(p, spec.removeSignal(p, 'outputs', dice.pick(p.outputs))),
];

const EDITS = {
  power: [...drawingEdits, ...powerEdits],
  map: [...drawingEdits, ...mapEdits],
  spec: [...ruleEdits, ...specEdits],
} as Record<Project['kind'], Edit<Project>[]>;

export const editSequence = fc.array(fc.array(fc.nat(10_000), { minLength: 6, maxLength: 6 }), {
  maxLength: 30,
  size: 'max',
});

/** Throws an `InputError` where the window would refuse the edit. */
export function applyRandomEdit(project: Project, numbers: readonly number[]): Project {
  const dice = new Dice(numbers);
  return generic.settle(project, dice.pick(EDITS[project.kind])(project, dice));
}

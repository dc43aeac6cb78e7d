import { counted, someOf } from '../../base/words';
import { mostChangesAtRest } from '../../controller/machine/chatter';
import type { Controller } from '../../controller/machine/controller';
import type { Findings, Result } from '../../engine/result';
import { displayName } from '../../project/fields';
import { fieldsSetAside } from '../../project/set-aside';
import { cutOffBy } from '../../specification/network/cut-off';
import { nodesOfType, type FaultSet, type Topology } from '../../specification/network/topology';
import { normalLoop } from './loops';
import { misspeltFields } from './misspellings';
import { hasBusesOrBranches, roleOf, type PowerProject } from './schema';
import { timingProblems } from './timing-problems';
import { topologyOf } from './topology';

const MOST_MISSPELLINGS = 20;
const NO_VOLTAGES =
  'The model has no voltages and no losses: it only adds up demands. Check the positions with a load flow.';

export function networkCaveats(project: PowerProject): string[] {
  return hasBusesOrBranches(project) ? [NO_VOLTAGES] : [];
}

export function networkNotices(project: PowerProject): string[] {
  const topology = hasBusesOrBranches(project) && topologyOf(project);
  const loop = topology && normalLoop(project, topology);
  const ignored = [...new Set([project, ...project.supplies].flatMap(fieldsSetAside))];
  return [
    ...(loop
      ? [`The network is meshed as drawn: ${loop.words}. The controller will keep it radial.`]
      : []),
    ...misspeltFields(project)
      .slice(0, MOST_MISSPELLINGS)
      .map(({ message }) => message),
    ...timingProblems(project).map(({ message }) => message),
    ...ignored.map(
      (field) =>
        `The field ${JSON.stringify(field)} has no effect: the file's "version" was 1, and it counts from version 2 on.`,
    ),
  ];
}

export function networkFindings(project: PowerProject, controller: Controller): Findings {
  return {
    chatter: mostChangesAtRest(controller),
    singlePointsOfFailure: singlePointsOfFailure(project),
  };
}

export function singlePointsOfFailure(
  project: PowerProject,
): NonNullable<Findings['singlePointsOfFailure']> {
  if (project.maxFaults === 0) return [];
  const topology = topologyOf(project);
  const unconnected = new Set(loadsCutOff(topology, []));
  return topology.fallible
    .map(({ id }, fault) => ({
      element: id,
      loads: loadsCutOff(topology, [fault]).filter((load) => !unconnected.has(load)),
    }))
    .filter(({ loads }) => loads.length > 0);
}

export function loadsCutOff(topology: Topology, faults: FaultSet): string[] {
  const cutOff = cutOffBy(topology, faults);
  return nodesOfType(topology, 'load')
    .filter((load) => cutOff[load])
    .map((load) => topology.nodes[load].id);
}

/** Sentences for the summary of a result. */
export function describeNetworkResult(project: PowerProject, result: Result): string[] {
  const { faults, steady, chatter } = result;
  return [
    ...(faults ? [`The rules clash ${describeFaults(project, faults)}.`] : []),
    ...(steady ? describeTotals(project, steady) : []),
    ...(chatter ? [describeChatter(chatter)] : []),
    ...(result.controller && project.excuseCutOff ? describeExcused(project, result) : []),
  ];
}

/** "without any fault", "while A and B are faulty". */
function describeFaults(project: PowerProject, ids: readonly string[]): string {
  if (ids.length === 0) return 'without any fault';
  return `while ${someOf(namesOf(project, ids))} ${ids.length === 1 ? 'is' : 'are'} faulty`;
}

function describeChatter(chatter: number): string {
  const switches = counted(chatter, 'switch', 'switches');
  return `This controller chatters: it operates up to ${switches} in a step while the faults stay the same. The objective "steady" moves switches only when the faults change.`;
}

function describeTotals(project: PowerProject, totals: NonNullable<Result['steady']>): string[] {
  const { faultSets, standbyUses, moves, unproven } = totals;
  const standby = standbyUses > 0 ? ` and ${counted(standbyUses, 'use')} of a standby supply` : '';
  const sets = unproven.map((ids) => namesOf(project, ids).join(' + ') || 'no faults');
  return [
    `Over ${counted(faultSets, 'set')} of faults it makes ${counted(moves, 'switch move')}${standby}.`,
    ...(sets.length > 0
      ? [`The position is not proven best for ${counted(sets.length, 'set')}: ${someOf(sets)}.`]
      : []),
  ];
}

/** "Verified" asks nothing for these loads, so the summary must not leave them unsaid. */
function describeExcused(
  project: PowerProject,
  { singlePointsOfFailure: points = [] }: Result,
): string[] {
  const loadNames = new Map(project.loads.map((load) => [load.id, displayName(load)]));
  const loadsIn = (ids: readonly string[]): string =>
    someOf(ids.map((id) => loadNames.get(id) ?? id));
  const critical = new Set(
    project.loads.filter((load) => roleOf(load) === 'critical').map(({ id }) => id),
  );
  const unconnected = loadsCutOff(topologyOf(project), []);
  const grave = points
    .map(({ element, loads }) => ({ element, loads: loads.filter((id) => critical.has(id)) }))
    .filter(({ loads }) => loads.length > 0);
  const elements = someOf(
    namesOf(
      project,
      points.map(({ element }) => element),
    ),
  );
  return [
    ...(unconnected.length > 0 ? [`No supply ever reaches ${loadsIn(unconnected)}.`] : []),
    ...(points.length > 0
      ? [`Single points of failure, which cut loads off whatever the controller does: ${elements}.`]
      : []),
    ...(grave.length > 0
      ? [
          `Critical loads among those: ${someOf(grave.map(({ element, loads }) => `${loadsIn(loads)} (by ${namesOf(project, [element])})`))}.`,
        ]
      : []),
  ];
}

function namesOf(
  { supplies, buses = [], branches = [] }: PowerProject,
  ids: readonly string[],
): string[] {
  const elements = [...supplies, ...buses, ...branches];
  return ids.map((id) => displayName(elements.find((element) => element.id === id) ?? { id }));
}

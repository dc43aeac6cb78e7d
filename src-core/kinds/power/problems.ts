import { groupBy } from '../../base/collections';
import { counted, listed } from '../../base/words';
import { problem, type Problem } from '../../project/editing/model';
import { displayName } from '../../project/fields';
import { balanceOf, totalDemand } from './balance';
import { loadKey, supplyKey } from './keys';
import { misspeltFields } from './misspellings';
import {
  capacityOf,
  demandOf,
  hasBusesOrBranches,
  lacksDemand,
  mustBeFed,
  POWER_DEFAULTS,
  roleOf,
  type Load,
  type PowerProject,
  type Supply,
} from './schema';
import { timingProblems } from './timing-problems';
import { wiringProblems } from './wiring-problems';

export function powerProblems(project: PowerProject): Problem[] {
  const { supplies, loads, lines, branches = [] } = project;
  const usedSupplies = new Set([
    ...lines.map((line) => line.supply),
    ...branches.flatMap(({ from, to }) => [from, to]),
  ]);
  const hasBuses = hasBusesOrBranches(project);
  const { loops, ofLoads: loadProblems } = hasBuses
    ? wiringProblems(project)
    : { loops: [], ofLoads: lineProblems(project) };
  const isExplained = loadProblems.some(({ severity }) => severity === 'error');
  // A written assumption may rule out the very faults that these problems fear, or an excuse cover them.
  const soften = (found: Problem): Problem =>
    project.assume?.length || project.excuseCutOff ? { ...found, severity: 'warning' } : found;
  return [
    ...loads.filter(lacksDemand).map(missingDemand),
    ...misspeltFields(project),
    ...timingProblems(project),
    ...loops,
    ...[...loadProblems, ...(isExplained ? [] : shortfall(project))].map(soften),
    ...supplies.filter(({ id }) => !usedSupplies.has(id)).map(idleSupply),
  ];
}

function lineProblems({
  supplies,
  loads,
  lines,
  maxFaults = POWER_DEFAULTS.maxFaults,
}: PowerProject): Problem[] {
  const supplyWithId = new Map(supplies.map((supply) => [supply.id, supply]));
  const linesOfLoad = groupBy(lines, (line) => line.load);
  return loads.flatMap((load) => {
    const sources = (linesOfLoad.get(load.id) ?? []).map((line) => supplyWithId.get(line.supply)!);
    return problemOfLoad(load, sources, maxFaults) ?? [];
  });
}

function problemOfLoad(load: Load, sources: Supply[], maxFaults: number): Problem | undefined {
  const name = displayName(load);
  const severity = mustBeFed(load) ? 'error' : 'warning';
  const here = [loadKey(load.id)];
  if (sources.length === 0) {
    return problem(severity, `${name} has no line.`, 'Draw a line to it from a supply.', here);
  }
  const able = sources.filter((supply) => capacityOf(supply) >= demandOf(load));
  if (able.length === 0) {
    const message = `${name} needs ${demandOf(load)}, more than any of its supplies can give.`;
    return problem(severity, message, 'Lower its demand, or raise a capacity.', here);
  }
  if (!mustBeFed(load) || able.length > maxFaults || able.some(({ canFail }) => canFail === false))
    return undefined;
  const need = roleOf(load) === 'critical' ? 'is critical' : 'must start up';
  const faults = able.length === 1 ? 'a fault' : 'faults';
  const culprits = listed(able.map(displayName), 'and');
  const missing = counted(maxFaults + 1 - able.length, 'more supply', 'more supplies');
  return problem(
    'error',
    `${name} ${need}, but ${faults} of ${culprits} would cut it off.`,
    `Connect it to ${missing} that can carry it, or lower the fault limit.`,
    here,
  );
}

function shortfall(project: PowerProject): Problem[] {
  const needy = project.loads.filter(mustBeFed);
  const demand = totalDemand(needy);
  const { worstCaseCapacity } = balanceOf(project);
  if (demand <= worstCaseCapacity) return [];
  const message = `The loads that must be fed need ${demand}, but the worst case leaves a capacity of ${worstCaseCapacity}.`;
  const fix = 'Add capacity, make a load optional, or lower the fault limit.';
  const elements = needy.map(({ id }) => loadKey(id));
  return [problem('error', message, fix, elements)];
}

function missingDemand(load: Load): Problem {
  const message = `The demand of ${displayName(load)} is missing.`;
  return problem('error', message, 'Select the load and fill it in.', [loadKey(load.id)]);
}

function idleSupply(supply: Supply): Problem {
  const message = `${displayName(supply)} feeds nothing.`;
  return problem('warning', message, 'Draw a line from it to a load.', [supplyKey(supply.id)]);
}

import { InputError } from '../../base/errors';
import {
  boundsOf,
  edgesOf,
  GRID,
  plus,
  positionOf,
  snapped,
  type Point,
} from '../../base/geometry';
import { modelOf, type Project } from '../../kinds/kinds';
import { idFromLabel, IdSource } from '../../project/editing/ids';
import type { DrawnFields, DrawnNode, Edited } from '../../project/editing/model';
import { ID_PATTERN } from '../../project/fields';
import type { ElementKey, Selection } from '../../specification/elements';
import { validateProject } from '../load';
import { carryNames, forgetRemovedInputs, forgetRemovedRules } from './references';

/** The shape of the ids that new elements get, such as `P1` or `room12`. */
const AUTOMATIC_ID = /^([A-Z]|room)\d+$/;
const AUTOMATIC_LINK_ID = /^(job|door)\d+$/;
const GAP_TO_UNPLACED = 10 * GRID;

/**
 * Every edit ends here. It throws an `InputError` for an edit whose project could not be saved
 * and opened again.
 */
export function settle(before: Project, after: Project): Project {
  if (after === before) return before;
  return forgetRemovedInputs(before, forgetRemovedRules(before, validateProject(after)));
}

export function moveBy(project: Project, keys: Selection, offset: Point): Project {
  const nodes = nodesOf(project).filter((node) => keys.has(node.key));
  return placeAt(project, new Map(nodes.map((node) => [node.key, plus(positionOf(node), offset)])));
}

export function layOut(project: Project): Project {
  return placeAt(project, modelOf(project).layout(project));
}

/** Gives a position to each node that lacks one, below those that have one. */
export function placeUnplaced(project: Project): Project {
  const nodes = nodesOf(project);
  const placed = nodes.filter(({ x, y }) => x !== undefined && y !== undefined);
  if (placed.length === nodes.length) return project;
  if (placed.length === 0) return layOut(project);
  const model = modelOf(project);
  const unplaced = model.remove(project, new Set(placed.map((node) => node.key)));
  const layout = model.layout(unplaced);
  const above = edgesOf(boundsOf(placed.map(positionOf)));
  const below = edgesOf(boundsOf(nodesOf(placeAt(unplaced, layout)).map(positionOf)));
  const offset = snapped({
    x: above.left - below.left,
    y: above.bottom + GAP_TO_UNPLACED - below.top,
  });
  const moved = [...layout].map(([key, fields]): [ElementKey, DrawnFields] => [
    key,
    fields.x === undefined ? fields : { ...fields, ...plus(positionOf(fields), offset) },
  ]);
  return placeAt(project, new Map(moved));
}

export function setLabel(project: Project, keys: Selection, text: string): Project {
  const label = text.trim() || undefined;
  const labelled = modelOf(project).update(project, (_, key) => (keys.has(key) ? { label } : {}));
  return carryNames(project, labelled);
}

/** Sets a label. An element's first name also replaces its automatic id, to make signals readable. */
export function setLabelAndId(project: Project, key: ElementKey, text: string): Edited<Project> {
  const labelled = setLabel(project, new Set([key]), text);
  const nodes = nodesOf(project);
  const links = modelOf(project)
    .elements(project)
    .flatMap(({ key, label, linkId }) => (linkId ? { key, label, id: linkId } : []));
  const named = [...nodes, ...links].find((candidate) => candidate.key === key);
  const automatic = nodes.some((node) => node === named) ? AUTOMATIC_ID : AUTOMATIC_LINK_ID;
  const wanted = idFromLabel(text);
  if (!named || !wanted || named.label !== undefined || !automatic.test(named.id)) {
    return { project: labelled, keys: [key] };
  }
  const taken = [...nodes, ...links].filter((other) => other !== named).map((other) => other.id);
  const id = wanted === named.id ? wanted : IdSource.forElements(project, taken).claim(wanted);
  return changeId(labelled, key, id);
}

export function changeId(project: Project, key: ElementKey, id: string): Edited<Project> {
  if (!ID_PATTERN.test(id)) {
    throw InputError.at([], 'An id is a letter followed by letters and digits, with no spaces.');
  }
  const { project: renamed, keys } = modelOf(project).changeId(project, key, id);
  const isRival = (node: DrawnNode): boolean =>
    node.key !== key && node.key.toLowerCase() === keys[0].toLowerCase();
  if (nodesOf(project).some(isRival)) throw InputError.at([], `The id "${id}" is already in use.`);
  return { project: carryNames(project, renamed), keys };
}

/** The chosen nodes and the links among them, as a project of their own. */
export function extract(project: Project, keys: Selection): Project {
  const others = nodesOf(project).filter((node) => !keys.has(node.key));
  return modelOf(project).remove(project, new Set(others.map((node) => node.key)));
}

export function paste(project: Project, fragment: Project, offset: Point): Edited<Project> {
  const moved = moveBy(fragment, new Set(nodesOf(fragment).map((node) => node.key)), offset);
  const model = modelOf(project);
  return model.merge(carryNames(project, model.makeRoomFor(project, fragment)), moved);
}

export function nodesOf(project: Project): DrawnNode[] {
  return modelOf(project).nodes(project);
}

function placeAt(project: Project, positions: ReadonlyMap<ElementKey, DrawnFields>): Project {
  return modelOf(project).update(project, (_, key) => positions.get(key) ?? {});
}

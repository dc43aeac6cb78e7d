import {
  boundsOf,
  boxOf,
  clamp,
  edgesOf,
  GRID,
  minus,
  plus,
  type Box,
  type Point,
} from '../../../src-core/base/geometry';
import type { Project } from '../../../src-core/kinds/kinds';
import { moveBy } from '../../../src-core/operations/edit/drawing';
import type { ElementKey } from '../../../src-core/specification/elements';
import { bodyAt, elementAt, elementsIn, type Shape } from '../../canvas/scene';
import type { Stage } from '../../workspace/editor/stage.svelte';
import type { PairTool, PlaceTool } from '../../workspace/editor/tools';

/** In pixels: how far a click may miss. */
const SLACK = 5;
/** The same for a tool that can only mean a node, which may be a thin bar. */
const NODE_SLACK = 10;

/**
 * One press of the pointer, in the drawing's coordinates. It ends in either `click` or `drop`,
 * and changes the project only then, so that it is one undo step and can be called off.
 */
export interface Gesture {
  click?(): void;
  drag?(to: Point): void;
  drop?(at: Point): void;
}

export function elementUnder({ scene, viewport }: Stage, at: Point): ElementKey | undefined {
  return elementAt(scene, at, SLACK / viewport.zoom);
}

/** What a press on the canvas begins with the tool in hand. */
export function beginGesture(stage: Stage, at: Point, isAdding: boolean): Gesture {
  const { tool, editor } = stage;
  const body = bodyUnder(stage, at);
  const key = elementUnder(stage, at);
  if (tool.action === 'pan') return pan(stage, at);
  if (tool.action === 'place' && !body) return place(stage, tool, at);
  const attached = tool.action === 'place' && body && attach(stage, tool, body, at);
  if (attached) return attached;
  if (tool.action === 'connect' && body) {
    return { ...connect(stage, body, at), click: () => editor.choose(body.key, isAdding) };
  }
  if (tool.action === 'mark' && body) {
    const mark = (): void => editor.attempt((project) => tool.mark(project, body.key));
    return { click: mark, drop: mark };
  }
  if (tool.action === 'pair' && body) return pair(stage, tool, body);
  return key ? move(stage, key, at, isAdding) : boxSelect(stage, at, isAdding);
}

export function pan({ viewport }: Stage, grip: Point): Gesture {
  return { drag: (to) => viewport.panBy(minus(viewport.toScreen(to), viewport.toScreen(grip))) };
}

/** From a selected node the links start at every selected node, and likewise at the other end. */
export function connect(stage: Stage, origin: Shape, grip?: Point): Gesture {
  const { editor, connectTool } = stage;
  const withCompany = (body: Shape): Shape[] =>
    editor.selection.has(body.key)
      ? stage.scene.bodies.filter(({ key }) => editor.selection.has(key))
      : [body];
  const sources = withCompany(origin);
  return {
    drag(to) {
      const target = bodyUnder(stage, to);
      stage.sketch = {
        sources: sources.map((source) => jointOf(source, grip ?? to)),
        target: target ? jointOf(target, to) : to,
      };
      editor.point(target ? [target.key] : []);
    },
    drop(at) {
      const target = bodyUnder(stage, at);
      if (!target || target.key === origin.key) return;
      const targets = sources.includes(target) ? [target] : withCompany(target);
      const pairs = sources.flatMap((from) => targets.map((to) => [from.key, to.key] as const));
      const { project, keys } = connectTool.connect(
        editor.project,
        pairs,
        grip && stage.snap(grip),
      );
      if (keys.length === 0) editor.notices.tell(connectTool.refusal);
      // A selection that links start from stays, for the next drag.
      const isOnlyLink = keys.length === 1 && !editor.selection.has(origin.key);
      editor.attempt(() => ({ project, keys: isOnlyLink ? keys : [] }));
    },
  };
}

/** A second click on the first node lets go of it. */
function pair(stage: Stage, tool: PairTool<Project>, body: Shape): Gesture {
  const { editor, firstOfPair } = stage;
  const finish = (first: ElementKey, second: ElementKey): void => {
    stage.firstOfPair = undefined;
    if (first !== second) editor.attempt((project) => tool.pair(project, first, second));
  };
  const click = (): void =>
    firstOfPair ? finish(firstOfPair, body.key) : void (stage.firstOfPair = body.key);
  return {
    click,
    drag(to) {
      const target = bodyUnder(stage, to);
      stage.sketch = { sources: [body], target: target ?? to };
      editor.point(target ? [target.key] : []);
    },
    drop(at) {
      const target = bodyUnder(stage, at);
      if (target?.key === body.key) click();
      else if (target) finish(body.key, target.key);
    },
  };
}

/** `side` is -1, 0 or 1 on each axis, and says which walls follow the pointer. */
export function resize(stage: Stage, body: Shape, side: Point): Gesture {
  const { left, top, right, bottom } = edgesOf(body);
  const boxTo = ({ x, y }: Point): Box =>
    boxOf({
      left: side.x < 0 ? Math.min(x, right - GRID) : left,
      right: side.x > 0 ? Math.max(x, left + GRID) : right,
      top: side.y < 0 ? Math.min(y, bottom - GRID) : top,
      bottom: side.y > 0 ? Math.max(y, top + GRID) : bottom,
    });
  return previewed(stage, (project, to) =>
    stage.view.resize(project, body.key, boxTo(stage.snap(to))),
  );
}

function move(stage: Stage, key: ElementKey, grip: Point, isAdding: boolean): Gesture {
  const { editor, scene } = stage;
  const wasSelected = editor.selection.has(key);
  if (!wasSelected) editor.choose(key, isAdding);
  const click = (): void => void (wasSelected && editor.choose(key, isAdding));
  const body = scene.bodies.find((candidate) => candidate.key === key);
  if (!body) return { click, ...slide(stage, key) };
  const anchor = anchorOf(body);
  const offsetTo = (to: Point): Point => minus(stage.snap(plus(anchor, minus(to, grip))), anchor);
  return {
    click,
    ...previewed(stage, (project, to) => moveBy(project, editor.selection, offsetTo(to))),
  };
}

/** Walls and ends snap to the grid so that they can meet; symbols snap by their middle. */
function anchorOf(body: Shape): Point {
  const { left, top } = edgesOf(body);
  return body.handles ? { x: left, y: body.handles === 'walls' ? top : body.y } : body;
}

/** A bar takes a link anywhere along it. */
function jointOf(body: Shape, near: Point): Point {
  const { left, right } = edgesOf(body);
  return body.handles === 'ends' ? { x: clamp(near.x, left, right), y: body.y } : body;
}

function slide(stage: Stage, link: ElementKey): Gesture {
  const edit = stage.view.slide;
  return edit ? previewed(stage, (project, to) => edit(project, link, stage.snap(to))) : {};
}

function attach(
  stage: Stage,
  tool: PlaceTool<Project>,
  body: Shape,
  at: Point,
): Gesture | undefined {
  const edited = tool.attach?.(stage.editor.project, body.key, stage.snap(at));
  const apply = (): void => stage.editor.attempt(() => edited!);
  return edited && { click: apply, drop: apply };
}

function boxSelect(stage: Stage, corner: Point, isAdding: boolean): Gesture {
  const { editor } = stage;
  const kept = isAdding ? [...editor.selection] : [];
  return {
    click: () => editor.select(kept),
    drag(to) {
      const box = boundsOf([corner, to]);
      stage.sketch = { box };
      editor.point(elementsIn(stage.scene, box));
    },
    drop: (at) => editor.select([...kept, ...elementsIn(stage.scene, boundsOf([corner, at]))]),
  };
}

function place(stage: Stage, tool: PlaceTool<Project>, at: Point): Gesture {
  const placeAt = (point: Point): void =>
    stage.editor.attempt((project) => tool.place(project, stage.snap(point)));
  const { draw } = tool;
  if (!draw) return { click: () => placeAt(at), drop: placeAt };
  const boxTo = (to: Point): Box =>
    boundsOf([stage.snap(at), stage.snap(tool.isLevel ? { x: to.x, y: at.y } : to)]);
  return {
    click: () => placeAt(at),
    drag: (to) => (stage.sketch = { box: boxTo(to) }),
    drop(to) {
      const box = boxTo(to);
      if (box.width < GRID || (!tool.isLevel && box.height < GRID)) placeAt(at);
      else stage.editor.attempt((project) => draw(project, box));
    },
  };
}

function previewed({ editor }: Stage, edit: (project: Project, to: Point) => Project): Gesture {
  return {
    drag: (to) => (editor.preview = edit(editor.project, to)),
    drop: (at) => editor.attempt((project) => edit(project, at)),
  };
}

function bodyUnder({ scene, viewport }: Stage, at: Point): Shape | undefined {
  const body = bodyAt(scene, at, NODE_SLACK / viewport.zoom);
  return body?.handles === 'ends' ? body : bodyAt(scene, at, SLACK / viewport.zoom);
}

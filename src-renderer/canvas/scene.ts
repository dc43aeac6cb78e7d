import {
  boundsOf,
  distanceToSegment,
  grown,
  touches,
  type Box,
  type Point,
} from '../../src-core/base/geometry';
import type { ElementKey } from '../../src-core/specification/elements';
import type { Ink } from './palette';

/** Higher layers are painted later and hit first. */
export const LAYER = { under: 0, body: 1, over: 2, mark: 3, badge: 4 } as const;

export interface Caption {
  readonly lines: readonly string[];
  readonly size: number;
  readonly ink: Ink;
  readonly isBold?: boolean;
  /** From the middle of the shape. */
  readonly offset?: Point;
}

export interface Glyph {
  /** Strokes in a square of 24 units, like the icons. */
  readonly markup: string;
  readonly ink: Ink;
  readonly size: number;
  /** In degrees, clockwise. */
  readonly angle?: number;
  readonly offsetX?: number;
}

export interface Shape extends Box {
  readonly key: string;
  /** The element that a click on the shape selects. */
  readonly owner?: ElementKey;
  readonly layer: number;
  readonly form?: 'rectangle' | 'round-rectangle' | 'cut-rectangle' | 'ellipse';
  readonly fill?: Ink;
  readonly fillOpacity?: number;
  readonly stroke?: Ink;
  readonly strokeWidth?: number;
  readonly isDashed?: boolean;
  /** It only holds the ends of wires, and takes no emphasis. */
  readonly isAnchor?: boolean;
  /** A mark that stands for its owner as a body does for its node: it lights up, and has a tooltip. */
  readonly isButton?: boolean;
  /** Where a body can be dragged to another size: at all its walls, or at its two ends. */
  readonly handles?: 'walls' | 'ends';
  /** Hatching takes the place of a glyph. */
  readonly hatch?: Ink;
  readonly glyph?: Glyph;
  readonly caption?: Caption;
}

/** The stroke that stands for a link. Its key is the link's. */
export interface Wire {
  readonly key: ElementKey;
  readonly layer: number;
  readonly source: ElementKey;
  readonly target: ElementKey;
  readonly from: Point;
  readonly to: Point;
  readonly bends?: readonly Point[];
  readonly isDashed?: boolean;
  readonly ink: Ink;
  readonly width: number;
  /** The thickness of a wall on either side. */
  readonly wall?: number;
}

/** Where an element's badges go. A compact spot has room for an icon only. */
export interface BadgeSpot extends Point {
  readonly isCompact?: boolean;
  /** Its neighbours are too close for the badge to grow from afar. */
  readonly isCrowded?: boolean;
}

/** A drawing as plain data. The screen, the exports and the thumbnails all paint this. */
export interface Scene {
  /** One for each node, with the node's key. */
  readonly bodies: readonly Shape[];
  readonly wires: readonly Wire[];
  readonly marks: readonly Shape[];
  readonly badgeSpots: ReadonlyMap<ElementKey, BadgeSpot>;
}

/** The boldness from so far away that no text can be read. */
export const OVERVIEW = 7;

export const CORNER = 10;

export const DASH = [7, 5];

export function sceneBounds({ bodies, marks, wires }: Scene): Box {
  return boundsOf([...bodies, ...marks, ...wires.flatMap(({ bends = [] }) => bends)]);
}

export function pointsOf({ from, bends = [], to }: Wire): Point[] {
  return [from, ...bends, to];
}

function someStretch(wire: Wire, test: (from: Point, to: Point) => boolean): boolean {
  return pointsOf(wire).some((to, index, points) => index > 0 && test(points[index - 1], to));
}

export function bodyAt({ bodies }: Scene, point: Point, slack = 0): Shape | undefined {
  return (
    bodies.findLast((body) => touches(body, point)) ??
    bodies.findLast((body) => touches(grown(body, slack), point))
  );
}

/** The topmost element at a point. Thin things count from `slack` away, but never over a body. */
export function elementAt(scene: Scene, point: Point, slack: number): ElementKey | undefined {
  const markAt = (isWanted: (mark: Shape) => boolean, margin: number): ElementKey | undefined =>
    scene.marks.findLast((m) => m.owner && isWanted(m) && touches(grown(m, margin), point))?.owner;
  const isOnWire = (wire: Wire): boolean =>
    someStretch(wire, (from, to) => distanceToSegment(point, from, to) <= wire.width / 2 + slack);
  return (
    markAt((mark) => mark.layer > LAYER.body, 0) ??
    bodyAt(scene, point)?.key ??
    scene.wires.findLast(isOnWire)?.key ??
    markAt(() => true, slack) ??
    bodyAt(scene, point, slack)?.key
  );
}

/** The nodes that a box touches or, if there are none, the links. */
export function elementsIn({ bodies, wires }: Scene, box: Box): ElementKey[] {
  const nodes = bodies.filter((body) => touches(box, body));
  const links = wires.filter((wire) =>
    someStretch(wire, (...ends) => touches(box, boundsOf(ends))),
  );
  return (nodes.length > 0 ? nodes : links).map(({ key }) => key);
}

/** The box around an element's wire, or else that of its body or mark. */
export function boxOfElement({ bodies, wires, marks }: Scene, key: ElementKey): Box | undefined {
  const wire = wires.find((candidate) => candidate.key === key);
  return wire ? boundsOf(pointsOf(wire)) : [...bodies, ...marks].find((shape) => shape.key === key);
}

// The one-line diagram for a workbook, which can draw boxes, ellipses and straight strokes.
import { range } from '../../base/collections';
import { boundsOf, edgesOf, grown, plus, type Box, type Point } from '../../base/geometry';
import { clipped } from '../../formats/export/handover/names';
import type { Shape, Sketch } from '../../formats/export/network';
import { displayName } from '../../project/fields';
import { boundsOfDiagram, diagramOf } from './diagram/diagram';
import {
  SUPPLY_DIAMETER,
  SUPPLY_SYMBOL_SIZE,
  type Device,
  type LinkFigure,
  type LoadFigure,
  type Note,
  type SupplyFigure,
} from './diagram/figures';
import { boxOfDevice } from './diagram/notes';
import { DEVICE_SYMBOLS, SUPPLY_SYMBOLS } from './diagram/symbols';
import { demandOf, roleOf, type PowerProject } from './schema';

const [THIN, HEAVY] = [1.3, 3.5];
const MARGIN = 12;
const SYMBOL_SIZE = 24;
/** In pixels, of a name. */
const LETTER_WIDTH = 7;

export function networkSketch(project: PowerProject): Sketch {
  const diagram = diagramOf(project);
  const { supplies, buses, loads, links } = diagram;
  const shapes = [
    ...links.map(({ points }) => path(points)),
    ...buses.flatMap(({ bar, note }) => [across(bar, HEAVY), text(note)]),
    ...supplies.flatMap(supplyShapes),
    ...loads.map(loadShape),
    ...links.flatMap(fittings),
  ];
  return { bounds: grown(boundsOfDiagram(diagram), MARGIN), shapes };
}

function supplyShapes({ at, symbol, note, rail }: SupplyFigure): Shape[] {
  const wave = range(17).map((n) => ({ x: 1.5 * (n - 8), y: -8 * Math.sin((n * Math.PI) / 8) }));
  return [
    ...(rail ? [across(rail.stem, THIN), across(rail.bar, HEAVY)] : []),
    circle(at, SUPPLY_DIAMETER, 'paper'),
    ...(symbol === 'generator'
      ? [path(wave.map((point) => plus(at, point)))]
      : glyph(SUPPLY_SYMBOLS[symbol], at, SUPPLY_SYMBOL_SIZE, 0)),
    text(note),
  ];
}

function loadShape({ load, box }: LoadFigure): Shape {
  const name = clipped(displayName(load), (2 * box.width) / LETTER_WIDTH);
  const [detail, isCritical] = [`${roleOf(load)} · ${demandOf(load)}`, roleOf(load) === 'critical'];
  return { outline: 'rect', box, stroke: isCritical ? HEAVY : THIN, fill: 'paper', name, detail };
}

function fittings({ taps, devices, isNormallyClosed, note }: LinkFigure): Shape[] {
  return [
    ...taps.map((tap) => circle(tap, 7, 'ink')),
    ...devices.flatMap((device) => deviceShapes(device, isNormallyClosed)),
    ...(note ? [text(note)] : []),
  ];
}

function deviceShapes(device: Device, isClosed: boolean): Shape[] {
  const { type, angle } = device;
  const box = boxOfDevice(device);
  if (type === 'breaker') {
    return [{ outline: 'rect', box, stroke: THIN, fill: isClosed ? 'ink' : 'paper' }];
  }
  const gap: Shape = { outline: 'rect', box: grown(box, -1), stroke: 0, fill: 'paper' };
  if (type === 'transformer') {
    const centres = [-0.2, 0.2].map((y) => turned({ x: 0, y: y * box.width }, angle));
    return [gap, ...centres.map((centre) => circle(plus(device, centre), 0.6 * box.width))];
  }
  const strokes = glyph(DEVICE_SYMBOLS[type], device, box.width, angle);
  if (type === 'inlet') return strokes.map((stroke) => ({ ...stroke, fill: 'ink' }));
  return type === 'arrow' ? strokes : [gap, ...strokes];
}

function glyph(data: string, at: Point, size: number, angle: number): Shape[] {
  const scaled = (length: number): number => (length / SYMBOL_SIZE - 0.5) * size;
  return strokesOf(data).map((points) =>
    path(points.map(({ x, y }) => plus(at, turned({ x: scaled(x), y: scaled(y) }, angle)))),
  );
}

/** Of SVG path data that has only straight stretches, each with its own letter. */
function strokesOf(data: string): Point[][] {
  return data.split(/(?=M)/).map((stroke) => {
    const points: Point[] = [];
    for (const [, letter, rest] of stroke.matchAll(/([a-z])([^a-z]*)/gi)) {
      const [a, b] = (rest.match(/-?[\d.]+/g) ?? []).map(Number);
      const { x, y } = points.at(-1) ?? { x: 0, y: 0 };
      const ends: Record<string, Point> = {
        M: { x: a, y: b },
        L: { x: a, y: b },
        l: { x: x + a, y: y + b },
        H: { x: a, y },
        h: { x: x + a, y },
        v: { x, y: y + a },
        z: points[0],
      };
      points.push(ends[letter]);
    }
    return points;
  });
}

function turned({ x, y }: Point, degrees: number): Point {
  const [sin, cos] = [Math.sin, Math.cos].map((of) => +of((degrees * Math.PI) / 180).toFixed(6));
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

function text({ name, detail, ...box }: Note): Shape {
  const fitted = name && clipped(name, Math.ceil(box.width / LETTER_WIDTH) + 1);
  return { outline: 'rect', box, stroke: 0, name: fitted, detail };
}

function circle({ x, y }: Point, size: number, fill?: Shape['fill']): Shape {
  return { outline: 'ellipse', box: { x, y, width: size, height: size }, stroke: THIN, fill };
}

function across(box: Box, stroke: number): Shape {
  const { left, top, right, bottom } = edgesOf(box);
  const [from, to] = [
    { x: left, y: top },
    { x: right, y: bottom },
  ];
  return { ...path([from, to]), stroke };
}

function path(points: readonly Point[]): Shape {
  return { outline: 'path', box: boundsOf(points), points, stroke: THIN };
}

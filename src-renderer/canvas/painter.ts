import cytoscape, { type Core, type ElementDefinition } from 'cytoscape';
import { groupBy } from '../../src-core/base/collections';
import { distance, minus, positionOf, type Point } from '../../src-core/base/geometry';
import type { ElementKey, Selection } from '../../src-core/specification/elements';
import { isAlike } from './alike';
import { glyphMarkup, hatchPattern, svgDocument, svgUrl } from './glyphs';
import { ImageLoader } from './images';
import type { Palette } from './palette';
import type { Scene, Shape, Wire } from './scene';
import { stylesheet } from './stylesheet';

export type Emphasis = 'selected' | 'lit' | 'conflict' | 'compromise';
type Painted = ReadonlyMap<string, Shape | Wire>;
type Centres = ReadonlyMap<ElementKey, Point>;

/** Rooms of about one size share a hatch image, so that resizing does not load one per frame. */
const HATCH_STEP = 200;
const MOST_HATCH_STEPS = 20;
const NO_IMAGE = { image: 'none', imageSize: 0, imageX: 0 };

type ImageFields = typeof NO_IMAGE;

/** Keeps a Cytoscape graph equal to a scene, touching only the elements that differ. */
export class Painter {
  private readonly graph: Core;
  private painted: Painted = new Map();
  /** The marks that take the emphasis of their owner, by that. */
  private buttons = new Map<ElementKey | undefined, Shape[]>();
  private readonly images = new ImageLoader(() => this.showLoadedImages());
  /** The keys of the shapes that were painted without their image. */
  private readonly awaiting = new Set<string>();
  private readonly emphasized = new Map<Emphasis, Selection>();

  constructor(
    container: HTMLElement,
    private readonly palette: Palette,
  ) {
    this.graph = cytoscape({ container, style: stylesheet(palette), layout: { name: 'preset' } });
  }

  paint({ bodies, marks, wires }: Scene): void {
    const previous = this.painted;
    const shapes = [...bodies, ...marks];
    const centres = new Map<ElementKey, Point>(bodies.map((body) => [body.key, body]));
    const isNew = ({ key }: Shape | Wire): boolean => !previous.has(key);
    this.painted = new Map([...shapes, ...wires].map((item) => [item.key, item]));
    this.buttons = groupBy(
      marks.filter(({ isButton }) => isButton),
      ({ owner }) => owner,
    );
    this.graph.batch(() => {
      this.elementsWith([...previous.keys()].filter((key) => !this.painted.has(key))).remove();
      for (const shape of shapes) this.updateShape(shape, previous);
      for (const wire of wires) this.updateWire(wire, previous, centres);
      this.add([
        ...shapes.filter(isNew).map((s) => ({ data: this.shapeData(s), position: positionOf(s) })),
        ...wires.filter(isNew).map((wire) => ({
          data: { ...this.wireData(wire, centres), source: wire.source, target: wire.target },
        })),
      ]);
    });
  }

  emphasize(emphasis: Emphasis, keys: Selection): void {
    const dimmed = [...(this.emphasized.get(emphasis) ?? [])].filter((key) => !keys.has(key));
    this.emphasized.set(emphasis, keys);
    this.graph.batch(() => {
      this.partsOf(dimmed).removeClass(emphasis);
      this.partsOf(keys).addClass(emphasis);
    });
  }

  look(pan: Point, zoom: number): void {
    this.graph.viewport({ pan: { ...pan }, zoom });
  }

  dispose(): void {
    this.awaiting.clear();
    this.graph.destroy();
  }

  private showLoadedImages(): void {
    const shapes = [...this.awaiting].flatMap((key) => this.painted.get(key) ?? []) as Shape[];
    this.awaiting.clear();
    if (shapes.length === 0) return;
    this.graph.batch(() => {
      for (const shape of shapes) this.graph.$id(shape.key).data(this.loadedImageData(shape));
    });
  }

  private loadedImageData(shape: Shape): ImageFields {
    const data = this.imageData(shape);
    if (data === NO_IMAGE || this.images.isLoaded(data.image)) return data;
    this.awaiting.add(shape.key);
    return NO_IMAGE;
  }

  private add(elements: ElementDefinition[]): void {
    if (elements.length === 0) return;
    this.graph.add(elements);
    for (const [emphasis, keys] of this.emphasized) this.partsOf(keys).addClass(emphasis);
  }

  /** A mere move must not touch the data, which would restyle the node. */
  private updateShape(shape: Shape, previous: Painted): void {
    const old = previous.get(shape.key) as Shape | undefined;
    if (!old || isAlike(old, shape)) return;
    const node = this.graph.$id(shape.key).position(positionOf(shape));
    if (!isAlike({ ...old, ...positionOf(shape) }, shape)) node.data(this.shapeData(shape));
  }

  /** Cytoscape takes a wire's ends relative to its nodes, so they change when those move. */
  private updateWire(wire: Wire, previous: Painted, centres: Centres): void {
    const old = previous.get(wire.key);
    const hasMoved = (key: ElementKey): boolean =>
      distance(previous.get(key) as Shape, centres.get(key)!) > 0;
    if (old && (!isAlike(old, wire) || hasMoved(wire.source) || hasMoved(wire.target))) {
      this.graph.$id(wire.key).data(this.wireData(wire, centres));
    }
  }

  private partsOf(elements: Iterable<ElementKey>): cytoscape.Collection {
    const buttons = [...elements].flatMap((key) => this.buttons.get(key) ?? []);
    return this.elementsWith([...elements, ...buttons.map(({ key }) => key)]);
  }

  private elementsWith(keys: Iterable<string>): cytoscape.Collection {
    const elements = this.graph.collection();
    for (const key of keys) elements.merge(this.graph.$id(key));
    return elements;
  }

  private shapeData(shape: Shape): Record<string, unknown> {
    const { palette } = this;
    const { caption, width, height } = shape;
    return {
      id: shape.key,
      width,
      height,
      layer: shape.layer,
      isAnchor: shape.isAnchor ?? false,
      form: shape.form ?? 'rectangle',
      fill: palette[shape.fill ?? 'paper'],
      fillOpacity: shape.fill ? (shape.fillOpacity ?? 1) : 0,
      stroke: palette[shape.stroke ?? 'ink'],
      strokeWidth: shape.strokeWidth ?? 0,
      dash: shape.isDashed ? 'dashed' : 'solid',
      text: caption?.lines.join('\n') ?? '',
      textSize: caption?.size ?? 1,
      textInk: palette[caption?.ink ?? 'ink'],
      textWeight: caption?.isBold ? 600 : 400,
      textX: caption?.offset?.x ?? 0,
      textY: caption?.offset?.y ?? 0,
      ...this.loadedImageData(shape),
    };
  }

  private imageData({ glyph, hatch, width, height }: Shape): ImageFields {
    if (hatch) {
      const steps = Math.min(Math.ceil(Math.max(width, height) / HATCH_STEP), MOST_HATCH_STEPS);
      const side = steps * HATCH_STEP;
      const fill = `<rect width="100%" height="100%" fill="url(#hatch)"/>`;
      const svg = svgDocument(
        [0, 0, side, side],
        hatchPattern('hatch', this.palette[hatch]) + fill,
      );
      return { image: svgUrl(svg), imageSize: side, imageX: 0 };
    }
    if (!glyph) return NO_IMAGE;
    const image = svgUrl(svgDocument([0, 0, 24, 24], glyphMarkup(glyph, this.palette)));
    return { image, imageSize: glyph.size, imageX: glyph.offsetX ?? 0 };
  }

  private wireData(wire: Wire, centres: Centres): Record<string, unknown> {
    const endpoint = (end: Point, node: ElementKey): string => {
      const { x, y } = minus(end, centres.get(node)!);
      return `${x.toFixed(2)}px ${y.toFixed(2)}px`;
    };
    return {
      id: wire.key,
      layer: wire.layer,
      width: wire.width,
      ink: this.palette[wire.ink],
      dash: wire.isDashed ? 'dashed' : 'solid',
      ...bendData(wire),
      walls: 2 * (wire.wall ?? 0),
      from: endpoint(wire.from, wire.source),
      to: endpoint(wire.to, wire.target),
    };
  }
}

/** Cytoscape places a bend by how far along, and how far beside, the straight way it lies. */
function bendData({ from, to, bends = [] }: Wire): Record<string, unknown> {
  const [way, length] = [minus(to, from), distance(from, to) || 1];
  const offsets = bends.map((bend) => minus(bend, from));
  return {
    isBent: bends.length > 0,
    along: offsets.map(({ x, y }) => (x * way.x + y * way.y) / length ** 2),
    beside: offsets.map(({ x, y }) => (y * way.x - x * way.y) / length),
  };
}

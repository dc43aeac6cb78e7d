import {
  boundsOf,
  GRID,
  grown,
  plus,
  snapped,
  touches,
  type Box,
  type Point,
  type Size,
} from '../../../src-core/base/geometry';
import type { Project } from '../../../src-core/kinds/kinds';
import type { ElementKey } from '../../../src-core/specification/elements';
import { boxOfElement, sceneBounds, type Scene } from '../../canvas/scene';
import type { Underlay } from '../../canvas/svg';
import { Viewport } from '../../canvas/viewport.svelte';
import type { DrawingView } from './drawing-view';
import type { Editor } from './editor.svelte';
import { PAN_TOOL, SELECT_TOOL, type ConnectTool, type Tool } from './tools';

const ROOM_FOR_A_NODE = { width: 7 * GRID, height: 5 * GRID };

/** What a gesture draws over the scene while it lasts. */
export type Sketch =
  { readonly box: Box } | { readonly sources: readonly Point[]; readonly target: Point };

/** The state of the canvas that is no part of the project. */
export class Stage {
  readonly viewport = new Viewport();
  readonly tools: readonly Tool<Project>[];
  readonly scene: Scene;
  readonly underlay: Underlay | undefined;
  private inHand: Tool<Project> = $state.raw(SELECT_TOOL);
  private picked: ElementKey | undefined = $state();
  snapsToGrid = $state(true);
  sketch: Sketch | undefined = $state.raw();
  renaming: ElementKey | undefined = $state();
  /** Where the open context menu points, in the drawing. */
  menuPoint: Point | undefined;

  constructor(
    readonly editor: Editor,
    readonly view: DrawingView<Project>,
  ) {
    this.tools = [SELECT_TOOL, PAN_TOOL, ...view.tools];
    this.scene = $derived(view.scene(editor.shown, this.viewport.boldness, editor.project));
    this.underlay = $derived(view.underlay?.of(editor.shown));
  }

  get tool(): Tool<Project> {
    return this.inHand;
  }

  set tool(tool: Tool<Project>) {
    this.inHand = tool;
    this.picked = undefined;
  }

  /** The node that a tool for pairs has taken first, for as long as it stays selected. */
  get firstOfPair(): ElementKey | undefined {
    return this.picked && this.editor.selection.has(this.picked) ? this.picked : undefined;
  }

  set firstOfPair(key: ElementKey | undefined) {
    this.picked = key;
    this.editor.select(key ? [key] : []);
  }

  get hint(): string {
    const { tool } = this;
    return tool.action === 'pair' && this.firstOfPair ? tool.secondHint : tool.hint;
  }

  /** The tool in hand if it connects, else the drawing's usual one. */
  get connectTool(): ConnectTool<Project> {
    return [this.tool, ...this.tools].find((tool) => tool.action === 'connect')!;
  }

  snap(point: Point): Point {
    return snapped(point, this.snapsToGrid ? GRID : 1);
  }

  fit(): void {
    const boxes = [
      ...(this.scene.bodies.length > 0 ? [sceneBounds(this.scene)] : []),
      ...this.scene.badgeSpots.values(),
      ...(this.underlay ? [this.underlay] : []),
    ];
    this.viewport.fit(boundsOf(boxes), boxes.length > 0 ? undefined : 1);
    this.viewport.showsAll = true;
  }

  reveal(keys: Iterable<ElementKey>): void {
    const boxes = [...keys].flatMap((key) => boxOfElement(this.scene, key) ?? []);
    if (boxes.length > 0) this.viewport.reveal(grown(boundsOf(boxes), GRID));
  }

  /** Where a command puts a new node: under the context menu, or on free ground mid-view. */
  freeSpot(room: Size = ROOM_FOR_A_NODE): Point {
    if (this.menuPoint) return this.snap(this.menuPoint);
    const isTaken = (spot: Point): boolean =>
      this.scene.bodies.some((body) => touches(body, { ...spot, ...room }));
    let spot = this.snap(this.viewport.centre);
    while (isTaken(spot)) spot = plus(spot, { x: GRID, y: 0 });
    return spot;
  }
}

import { z } from 'zod';
import { LIMITS } from '../../base/limits';
import { commonFields, drawnFields, id } from '../../project/fields';

const length = z.number().positive();

const metres = z.number().min(-LIMITS.quantity.largest).max(LIMITS.quantity.largest);

/** A place in the robot's own frame, which has nothing to do with the place in the drawing. */
const pose = z.looseObject({
  x: metres,
  y: metres,
  map: z.string().optional(),
  /** The heading that the vehicle must take here, in radians. */
  theta: z.number().optional(),
  /** What the vehicle calls this node, if not by the room's id. */
  node: z.string().min(1).optional(),
  /** What it calls the edges that leave this node, by the node that each leads to. */
  edges: z.record(z.string(), z.string()).optional(),
});

const room = z.looseObject({
  id,
  avoid: z.boolean().optional(),
  patrol: z.boolean().optional(),
  keyFrom: z.string().optional(),
  occupancy: z.enum(['yield', 'blocks']).optional(),
  clears: z.boolean().optional(),
  pose: pose.optional(),
  ...drawnFields,
  width: length.optional(),
  height: length.optional(),
});

const door = z.looseObject({
  from: z.string(),
  to: z.string(),
  oneWay: z.boolean().optional(),
  id: id.optional(),
  closes: z.enum(['briefly', 'lasting']).optional(),
  ...drawnFields,
});

/** A delivery if it has `from`. */
const job = z.looseObject({
  id,
  from: z.string().optional(),
  to: z.string(),
  label: drawnFields.label,
});

/** A picture to trace. `x` and `y` are its centre; `width` and `height` its size before scaling. */
const floorPlan = z.looseObject({
  image: z.string().regex(/^data:image\/[a-z+]+;base64,/, 'must be an image as a base64 data URL'),
  x: z.number(),
  y: z.number(),
  width: length,
  height: length,
  scale: length,
  opacity: z.number().min(0).max(1),
});

export const mapSchema = z.looseObject({
  ...commonFields,
  version: z.literal(2),
  kind: z.literal('map'),
  rooms: z.array(room),
  doors: z.array(door),
  /** An unfinished map may lack it, and then opens but cannot be synthesized. */
  start: z.string().optional(),
  tour: z.array(z.string()).optional(),
  /** Lasting doors that may be shut at once. */
  maxShut: z.int().min(0).optional(),
  jobs: z.array(job).optional(),
  home: z.string().optional(),
  floorPlan: floorPlan.optional(),
});

export type MapProject = z.infer<typeof mapSchema>;
export type Room = z.infer<typeof room>;
export type Door = z.infer<typeof door>;
export type Job = z.infer<typeof job>;
export type Pose = z.infer<typeof pose>;
export type FloorPlan = z.infer<typeof floorPlan>;

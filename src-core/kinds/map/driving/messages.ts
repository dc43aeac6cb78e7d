// The messages of VDA 5050 2.0 and 2.1 that Leeway exchanges. An incoming one may be of either
// version. An outgoing one is valid in both, and has only the fields that Leeway uses.
import { z } from 'zod';
import { describeDiagnostic, InputError, InternalError } from '../../../base/errors';
import { conform, readJson } from '../../../input/json';

/** A state lists what is left of one order, and ours have two nodes. */
const LONGEST_MESSAGE = 1_000_000;
const LONGEST_QUOTE = 200;

const [text, number, integer, flag] = [z.string(), z.number(), z.int(), z.boolean()];
const share = number.min(0).max(1);
const listOf = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodArray<z.ZodObject<Shape>> =>
  z.array(z.object(shape));
const references = listOf({ referenceKey: text, referenceValue: text }).optional();

const header = {
  headerId: integer,
  timestamp: z.iso.datetime({ offset: true, error: 'must be a time such as 2025-04-15T11:40:03Z' }),
  version: text,
  manufacturer: text,
  serialNumber: text,
};

const nodePosition = z.object({ x: number, y: number, theta: number.optional(), mapId: text });

const trajectory = z.object({
  degree: integer,
  knotVector: z.array(share),
  controlPoints: listOf({ x: number, y: number, weight: number.optional() }),
});

const load = z.object({
  loadId: text.optional(),
  loadType: text.optional(),
  loadPosition: text.optional(),
  boundingBoxReference: z
    .object({ x: number, y: number, z: number, theta: number.optional() })
    .optional(),
  loadDimensions: z.object({ length: number, width: number, height: number.optional() }).optional(),
  weight: number.optional(),
});

export const connectionSchema = z.object({
  ...header,
  connectionState: z.enum(['ONLINE', 'OFFLINE', 'CONNECTIONBROKEN']),
});

export const stateSchema = z.object({
  ...header,
  maps: listOf({
    mapId: text,
    mapVersion: text,
    mapDescription: text.optional(),
    mapStatus: z.enum(['ENABLED', 'DISABLED']),
  }).optional(),
  orderId: text,
  orderUpdateId: integer,
  zoneSetId: text.optional(),
  lastNodeId: text,
  lastNodeSequenceId: integer,
  driving: flag,
  paused: flag.optional(),
  newBaseRequest: flag.optional(),
  distanceSinceLastNode: number.optional(),
  operatingMode: z.enum(['AUTOMATIC', 'SEMIAUTOMATIC', 'MANUAL', 'SERVICE', 'TEACHIN']),
  nodeStates: listOf({
    nodeId: text,
    sequenceId: integer,
    nodeDescription: text.optional(),
    released: flag,
    nodePosition: nodePosition.optional(),
  }),
  edgeStates: listOf({
    edgeId: text,
    sequenceId: integer,
    edgeDescription: text.optional(),
    released: flag,
    trajectory: trajectory.optional(),
  }),
  agvPosition: z
    .object({
      ...nodePosition.shape,
      theta: number,
      mapDescription: text.optional(),
      positionInitialized: flag,
      localizationScore: share.optional(),
      deviationRange: number.optional(),
    })
    .optional(),
  velocity: z.object({ vx: number, vy: number, omega: number }).partial().optional(),
  loads: z.array(load).optional(),
  actionStates: listOf({
    actionId: text,
    actionType: text.optional(),
    actionDescription: text.optional(),
    // The standard's text has PAUSED, though its schemas leave it out.
    actionStatus: z.enum(['WAITING', 'INITIALIZING', 'RUNNING', 'PAUSED', 'FINISHED', 'FAILED']),
    resultDescription: text.optional(),
  }),
  batteryState: z.object({
    batteryCharge: number,
    batteryVoltage: number.optional(),
    batteryHealth: number.optional(),
    charging: flag,
    reach: number.optional(),
  }),
  errors: listOf({
    errorType: text,
    errorReferences: references,
    errorDescription: text.optional(),
    errorHint: text.optional(),
    errorLevel: z.enum(['WARNING', 'FATAL']),
  }),
  information: listOf({
    infoType: text,
    infoReferences: references,
    infoDescription: text.optional(),
    infoLevel: z.enum(['INFO', 'DEBUG']),
  }).optional(),
  safetyState: z.object({
    eStop: z.enum(['AUTOACK', 'MANUAL', 'REMOTE', 'NONE']),
    fieldViolation: flag,
  }),
});

const action = z.object({
  actionId: text,
  actionType: text,
  blockingType: z.enum(['NONE', 'SOFT', 'HARD']),
  actionParameters: listOf({ key: text, value: text }).optional(),
});

const element = { sequenceId: integer.min(0), released: flag, actions: z.array(action) };

export const orderSchema = z.object({
  ...header,
  orderId: text,
  orderUpdateId: integer.min(0),
  nodes: listOf({
    nodeId: text,
    nodePosition: nodePosition
      .extend({ theta: number.min(-Math.PI).max(Math.PI).optional() })
      .optional(),
    ...element,
  }),
  edges: listOf({ edgeId: text, startNodeId: text, endNodeId: text, ...element }),
});

export const instantActionsSchema = z.object({ ...header, actions: z.array(action) });

export type Header = z.infer<z.ZodObject<typeof header>>;
export type State = z.infer<typeof stateSchema>;
export type VehicleError = State['errors'][number];
export type Action = z.infer<typeof action>;
export type Order = Omit<z.infer<typeof orderSchema>, keyof Header>;

/** The message, or what is wrong with it. */
export function readMessage<T extends object>(schema: z.ZodType<T>, payload: string): T | string {
  if (payload.length > LONGEST_MESSAGE) return 'it is longer than a million characters';
  try {
    return readJson(payload, (value) => conform(schema, value));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = error.diagnostics;
    return describeDiagnostic({ path, message });
  }
}

export function writeMessage(schema: z.ZodType, message: object): string {
  const { error } = schema.safeParse(message);
  if (error) throw new InternalError(`A message breaks VDA 5050: ${z.prettifyError(error)}`);
  return JSON.stringify(message);
}

/** Other people's text, on one line and of a readable length. */
export function quoted(words: string): string {
  return JSON.stringify(words.length > LONGEST_QUOTE ? `${words.slice(0, LONGEST_QUOTE)}…` : words);
}

export function describeError({ errorType, errorDescription }: VehicleError): string {
  return quoted([errorType, errorDescription].filter(Boolean).join(': '));
}

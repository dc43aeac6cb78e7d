import { randomBytes } from 'node:crypto';
import type { IClientOptions } from 'mqtt';
import { InputError } from '../../src-core/base/errors';
import { formatStep, formatTrace } from '../../src-core/formats/scenarios/write-csv';
import { MasterControl, type DriveEvent } from '../../src-core/kinds/map/driving/master-control';
import type { LoadHandling } from '../../src-core/kinds/map/driving/order';
import type { Effect } from '../../src-core/kinds/map/driving/outbox';
import { Site } from '../../src-core/kinds/map/driving/site';
import { checkInputNames, topicsOf, type Topics } from '../../src-core/kinds/map/driving/topics';
import type { VehicleId } from '../../src-core/kinds/map/driving/vehicle';
import type { Specification } from '../../src-core/specification/specification';
import { startPool } from '../jobs/start';
import { Broker } from './broker';
import { brokerOptionsOf, type BrokerFlags } from './broker-options';
import { usableController } from './check';
import { catchInterruption, EXIT, type ExitCode } from './exit';
import { namingFile, readProject, type LoadedProject } from './inputs';
import { print, warn } from './terminal';

const TICK_MS = 100;

export interface DriveFlags extends BrokerFlags, LoadHandling {
  readonly result?: string;
  readonly vehicle: VehicleId;
  readonly interface: string;
  readonly tolerance: number;
  readonly timeout: number;
  readonly waitForInputs?: boolean;
}

export async function drive(file: string, flags: DriveFlags): Promise<ExitCode> {
  const connection = await brokerOptionsOf(flags);
  const loaded = await readProject(file);
  const { specification } = loaded;
  const site = await namingFile(file, () => siteOf(loaded, flags.tolerance));
  const signal = catchInterruption();
  const pool = startPool();
  const usable = await usableController(
    pool,
    loaded,
    file,
    flags.result,
    'so it is not run',
  ).finally(() => pool.close());
  if (typeof usable === 'number') return usable;
  signal.throwIfAborted();
  if (!site.start.pose)
    warn('No room has a pose, so the vehicle must know the rooms by their ids.');

  // Every broker takes a client id of up to 23 letters and digits.
  const runId = `leeway${randomBytes(6).toString('hex')}`;
  const topics = topicsOf(flags.interface, flags.vehicle);
  const run = { runId, topics, vehicleId: flags.vehicle, timeoutMs: flags.timeout * 1000 };
  const options = { ...flags, ...run, date: () => new Date() };
  const master = new MasterControl(options, site, specification, usable.controller);
  const code = await host(
    master,
    specification,
    { ...connection, clientId: runId },
    topics,
    signal,
  );
  const { destination } = master;
  if (destination) warn(`Stopped. The vehicle may still finish its order, in ${destination}.`);
  return code;
}

function siteOf({ project, specification }: LoadedProject, tolerance: number): Site {
  if (project.kind !== 'map') throw InputError.at(['kind'], 'only a map can drive a vehicle');
  checkInputNames(specification.inputs);
  return new Site(project, tolerance);
}

/** Joins the master control to the broker, the clock and the terminal, until the run ends. */
async function host(
  master: MasterControl,
  specification: Specification,
  connection: IClientOptions,
  topics: Topics,
  signal: AbortSignal,
): Promise<ExitCode> {
  let phase: 'connecting' | 'connected' | 'ended' = 'connecting';
  let settle: (outcome: ExitCode) => void;
  const outcome = new Promise<ExitCode>((resolve) => (settle = resolve));
  const end = (code: ExitCode, text?: string): void => {
    if (text) warn(text);
    phase = 'ended';
    settle(code);
  };
  const carryOut = (effect: Effect): void => {
    if (phase === 'ended') return;
    if (effect.kind === 'publish') broker.publish(effect);
    else if (effect.kind === 'notice') warn(effect.text);
    else if (effect.kind === 'refusal') end(EXIT.refuted, effect.text);
    else {
      const heading = effect.number === 0 ? formatTrace([], specification) : '';
      const printing = print(
        `${heading}${effect.number},${formatStep(effect.step, specification)}\n`,
      );
      printing.catch((error: Error) => end(EXIT.badInput, error.message));
    }
  };
  const tell = (event: DriveEvent): void => {
    if (phase === 'connecting' && event.kind === 'connected') phase = 'connected';
    if (phase === 'connecting' && event.kind === 'disconnected') {
      const address = `${connection.host}:${connection.port}`;
      end(EXIT.badInput, `Cannot use the broker at ${address}: ${event.reason}`);
    }
    if (phase !== 'ended') master.handle(event, performance.now()).forEach(carryOut);
  };
  const broker = new Broker(connection, topics, tell);
  const ticker = setInterval(() => tell({ kind: 'tick' }), TICK_MS);
  signal.addEventListener('abort', () => end(master.isRunning ? EXIT.done : EXIT.stopped));
  const code = await outcome;
  clearInterval(ticker);
  await broker.close();
  return code;
}

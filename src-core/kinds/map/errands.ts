import { groupBy } from '../../base/collections';
import { transitionFinder, type Controller } from '../../controller/machine/controller';
import type { Step, Trace } from '../../controller/simulation/simulator';
import { closingDoors } from './doors';
import { roomIn } from './journey';
import type { Job, MapProject } from './schema';
import { callSignal, doneSignal, pickSignal, servedSignal, shutSignal } from './signals';

/** What the robot is about after one step of a trace. */
export interface Errands {
  /** The rooms ahead, up to where it works, stops or rests next. Empty if it is there. */
  readonly route: readonly string[];
  /** The job that it will work on at the end of the route. */
  readonly headingFor?: Job;
  readonly carrying?: Job;
  /** The jobs that call and are not served, with the steps in a row for which that has been so. */
  readonly waiting: readonly { readonly job: Job; readonly steps: number }[];
}

/** The route is the one that the controller takes if the calls and the lasting doors stay as they are. */
export function errandsAt(
  project: MapProject,
  controller: Controller,
  trace: Trace,
  cursor: number,
): Errands {
  const { jobs = [] } = project;
  const past = trace.slice(0, cursor + 1);
  const waiting = jobs
    .map((job) => ({ job, steps: cursor - past.findLastIndex((step) => !waitsIn(step, job)) }))
    .filter(({ steps }) => steps > 0);
  const lastWith = (output: string): number => past.findLastIndex((step) => does(step, output));
  const carrying = jobs.find(({ id }) => lastWith(pickSignal(id)) > lastWith(doneSignal(id)));
  const step = trace[cursor];
  const shut = closingDoors(project)
    .filter(({ id, closes }) => closes === 'lasting' && step.inputs.has(shutSignal(id)))
    .map(({ id }) => shutSignal(id));
  const inputs = new Set([...shut, ...waiting.map(({ job }) => callSignal(job.id))]);
  const ahead = step.transition
    ? routeFrom(project, controller, step, inputs, carrying)
    : { route: [] };
  return { ...ahead, carrying, waiting };
}

/** The fallback only repeats outputs, and does no work. */
function does({ transition, outputs }: Step, output: string): boolean {
  return transition !== undefined && outputs.has(output);
}

function waitsIn(step: Step, job: Job): boolean {
  return step.inputs.has(callSignal(job.id)) && !does(step, servedSignal(job));
}

function routeFrom(
  { jobs = [], rooms, tour = [] }: MapProject,
  controller: Controller,
  step: Step,
  inputs: ReadonlySet<string>,
  carrying: Job | undefined,
): Pick<Errands, 'route' | 'headingFor'> {
  const leaving = groupBy(controller.transitions, ({ from }) => from);
  const stops = new Set([...tour, ...rooms.filter(({ patrol }) => patrol).map(({ id }) => id)]);
  const hasWork = carrying !== undefined || jobs.some(({ id }) => inputs.has(callSignal(id)));
  const route: string[] = [];
  const states = new Set([step.transition!.to]);
  for (const state of states) {
    const transition = transitionFinder(leaving.get(state) ?? [])(inputs);
    const outputs = new Set(transition?.set);
    const room = roomIn({ outputs });
    if (!transition || room === undefined) break;
    if (room !== (route.at(-1) ?? roomIn(step))) route.push(room);
    const headingFor = carrying
      ? [carrying].find(({ id }) => outputs.has(doneSignal(id)))
      : jobs.find((job) => outputs.has(servedSignal(job)));
    if (headingFor) return { route, headingFor };
    if (!hasWork && route.length > 0 && stops.has(room)) break;
    states.add(transition.to);
  }
  return { route };
}

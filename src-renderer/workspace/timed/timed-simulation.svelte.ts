import { groupBy } from '../../../src-core/base/collections';
import { InputError } from '../../../src-core/base/errors';
import { kindOf, type Project } from '../../../src-core/kinds/kinds';
import { simulatorOf } from '../../../src-core/operations/simulate/simulator';
import type { Change } from '../../../src-core/sequencer/simulation';
import type { ElementKey } from '../../../src-core/specification/elements';
import type { Editor } from '../editor/editor.svelte';
import type { Synthesis } from '../result/synthesis.svelte';
import { ScenarioDraft } from '../simulation/draft.svelte';
import { actionsOn, leversOf, type Action, type Lever } from './actions';
import { shifted, withEvent, withoutEvent, type Events } from './event-edits';
import { logOf } from './log';
import { Playhead } from './playhead.svelte';
import { ascending, Recording, type Track } from './recording';
import { SecondsAxis } from './seconds-axis.svelte';
import { byConcern, fallbackTrackOf, outagesIn } from './states';
import { TimeScale } from './time-scale';
import type { TimedView } from './timed-view';

/* eslint-disable svelte/prefer-svelte-reactivity -- the maps here are replaced, never changed */

/** In milliseconds: how much is played before the first event. */
const LEAD_IN = 1000;

interface LoadedEvents {
  readonly events: Events;
  readonly name?: string;
  /** They are no longer what was loaded under that name. */
  readonly isEdited?: boolean;
  /** The run lasts at least this long. */
  readonly leastEnd?: number;
}

/** Runs the sequencer of the project's verified controller on the events in hand. */
export class TimedSimulation {
  readonly draft: ScenarioDraft<LoadedEvents>;
  readonly playhead: Playhead = new Playhead(() => this.stops);
  readonly axis = new SecondsAxis(() => this.scale);
  tab: 'log' | 'outages' | 'events' | 'scenarios' = $state('scenarios');
  showsAllRows = $state(false);
  /** The part that the Events tab offers events for. */
  subject: ElementKey | undefined = $state();
  /** The event that Delete removes. */
  chosen: Change | undefined = $state.raw();

  readonly parts = $derived.by(() => this.view.parts(this.editor.project));

  private readonly built = $derived.by(() => {
    const { project, specification } = this.editor;
    const controller = this.synthesis.answer?.result.controller;
    const { sequencing } = kindOf(project);
    return controller && orRefusal(() => sequencing!.of(project, specification, controller));
  });
  /** Undefined without a controller, or with bad timing. */
  readonly sequencing = $derived(this.built instanceof InputError ? undefined : this.built);

  readonly levers: ReadonlyMap<string, Lever> = $derived(
    this.sequencing ? leversOf(this.sequencing, this.parts) : new Map(),
  );
  readonly leversByPart = $derived(groupBy(this.levers.values(), ({ part }) => part?.key));

  /** The project may have lost parts since the events were made. */
  readonly events: Events = $derived.by(() =>
    this.draft.loaded.events.filter(({ signal }) => this.levers.has(signal)),
  );

  private readonly run = $derived.by(() => {
    const { sequencing, events, draft } = this;
    return sequencing && orRefusal(() => new Recording(sequencing, events, draft.loaded.leastEnd));
  });
  readonly recording = $derived(this.run instanceof InputError ? undefined : this.run);
  /** Why there is no recording, although there is a controller. */
  readonly refusal = $derived([this.built, this.run].find((made) => made instanceof InputError));

  readonly outages = $derived(this.recording ? outagesIn(this.recording).sort(byConcern) : []);
  private readonly controller = $derived.by(() => {
    const { project, specification } = this.editor;
    return simulatorOf(project, specification, this.synthesis.answer!.result.controller!);
  });
  readonly fallback: Track = $derived.by(() => {
    if (!this.recording) return [];
    const { initialState } = this.recording.sequencing.site;
    return fallbackTrackOf(this.recording, (inputs) =>
      Boolean(this.controller.step(initialState, inputs)),
    );
  });
  readonly log = $derived(
    this.recording ? logOf(this.recording, this.parts, this.outages, this.fallback) : [],
  );

  private readonly stops: readonly number[] = $derived.by(() => {
    const { events, log, recording } = this;
    const times = [...events, ...log, ...(recording?.flips ?? [])].map(({ time }) => time);
    return ascending([0, ...times, recording?.end ?? 1]);
  });
  readonly scale: TimeScale = $derived(new TimeScale(this.stops, this.playhead.shortensWaits));

  constructor(
    readonly editor: Editor,
    private readonly synthesis: Synthesis,
    readonly view: TimedView<Project>,
  ) {
    this.draft = new ScenarioDraft<LoadedEvents>(editor, { events: [] });
  }

  /** At the playhead. Those of no part are Reset and Manual. */
  actionsOn(part: ElementKey | undefined): Action[] {
    const { recording, playhead, leversByPart } = this;
    const levers = leversByPart.get(part) ?? [];
    return recording ? levers.flatMap((lever) => actionsOn(lever, recording, playhead.stop)) : [];
  }

  /** At the playhead. */
  act({ lever, value, length }: Action): void {
    const event = { time: this.playhead.time, signal: lever.name, value };
    this.edit(withEvent(this.events, event, length));
    this.chosen = event;
    if (this.tab === 'scenarios') this.tab = 'log';
  }

  /** `shift` must be a possible one. */
  move(group: Events, shift: number): void {
    const [{ signal, time }] = group;
    this.edit(shifted(this.events, group, shift));
    this.chosen = this.events.find(
      (event) => event.signal === signal && event.time === time + shift,
    );
  }

  remove(event: Change): void {
    this.edit(withoutEvent(this.events, event));
  }

  /** The run does not end before the playhead, so that this stays where it is. */
  edit(events: Events): void {
    this.draft.change({
      ...this.draft.loaded,
      events,
      isEdited: true,
      leastEnd: this.playhead.time,
    });
  }

  /** Lengthens the run if it has to. */
  seek(time: number): void {
    if (time > this.playhead.end) this.draft.change({ ...this.draft.loaded, leastEnd: time });
    this.playhead.goTo(time);
  }

  load(loaded: LoadedEvents): void {
    this.draft.change(loaded);
    this.playhead.goTo(0);
    this.axis.fit();
    this.tab = loaded.events.length > 0 ? 'log' : 'scenarios';
  }

  /** Loads the events that `make` works out, and plays them. */
  play(name: string, make: () => Events): void {
    const events = orRefusal(make);
    if (events instanceof InputError)
      return this.editor.notices.warn(`${name}: ${events.message}.`);
    this.load({ name, events });
    this.playhead.goTo((events[0]?.time ?? 0) - LEAD_IN);
    this.playhead.isPlaying = true;
  }
}

function orRefusal<T>(make: () => T): T | InputError {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

import Hourglass from '@lucide/svelte/icons/hourglass';
import Lock from '@lucide/svelte/icons/lock';
import Play from '@lucide/svelte/icons/play';
import Snowflake from '@lucide/svelte/icons/snowflake';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import type { PowerProject } from '../../../../src-core/kinds/power/schema';
import type { Badge } from '../../../canvas/badges';
import { strokesOf } from '../../../canvas/glyphs';
import type { Icon, Tone } from '../../../ui/icon';
import { describeDuration } from '../../../workspace/timed/durations';
import { EVENT_ICONS } from '../../../workspace/timed/icons';
import {
  darkSpellsOf,
  describeSpell,
  generatorState,
  switchState,
} from '../../../workspace/timed/states';
import type { TimedMoment } from '../../../workspace/timed/timed-view';
import { looksOf } from '../live/looks';
import type { Look, Looks } from '../scene/look';
import { flowAt } from './flow';
import { partsOf } from './parts';

const FACES = {
  opening: [Hourglass, 'accent'],
  closing: [Hourglass, 'accent'],
  'locked out': [Lock, 'bad'],
  stuck: [EVENT_ICONS.stuck, 'warn'],
  starting: [Hourglass, 'accent'],
  running: [Play, 'good'],
  'cooling down': [Snowflake, 'neutral'],
  'will not start': [EVENT_ICONS.nostart, 'warn'],
  'under test': [EVENT_ICONS.test, 'accent'],
  'too long': [TriangleAlert, 'bad'],
} satisfies Record<string, [Icon, Tone]>;

const BADGES: Partial<Record<string, Badge>> = Object.fromEntries(
  Object.entries(FACES).map(([words, [icon, tone]]) => [
    words,
    { strokes: strokesOf(icon), words, tone },
  ]),
);

/** The looks of a step, and on top of them what only real time has. */
export function timedLooksOf(project: PowerProject, moment: TimedMoment): Looks {
  const looks = new Map(looksOf(flowAt(project, moment)));
  const { nodes, switches } = partsOf(project);
  const { supplyCount, firstLoad } = moment.recording.sequencing.site;
  const restyle = (key: string, change: (look: Look) => Look): void =>
    void looks.set(key, { ...looks.get(key), ...change(looks.get(key)!) });
  switches.forEach(({ key }, edge) => restyle(key, () => switchLook(moment, edge)));
  nodes.forEach(({ key }, node) => {
    if (node < supplyCount) restyle(key, () => supplyLook(moment, node));
    if (node >= firstLoad) restyle(key, (look) => loadLook(moment, node, look));
  });
  return looks;
}

function switchLook({ recording, time }: TimedMoment, edge: number): Look {
  const stuck = recording.at(time, 'isStuck', edge) ? BADGES.stuck : undefined;
  const badge = BADGES[switchState(recording, time, edge)] ?? stuck;
  return badge ? { badge } : {};
}

function supplyLook({ recording, time }: TimedMoment, supply: number): Look {
  const { isStandby, faultCount } = recording.sequencing.site;
  const test = recording.at(time, 'raised', faultCount + supply) ? BADGES['under test'] : undefined;
  const state = isStandby[supply] ? generatorState(recording, time, supply) : undefined;
  if (!state || state === 'faulty') return { badge: test };
  if (state === 'running') return { badge: test ?? BADGES.running };
  const isDoomed = recording.at(time, 'failsToStart', supply);
  const badge = BADGES[state] ?? test ?? (isDoomed ? BADGES['will not start'] : undefined);
  const isTurning = recording.at(time, 'ready', supply);
  return { badge, detail: state, ...(!isTurning && { ink: 'wire', isDashed: true }) };
}

/** Its badge tells how long this outage is in all. */
function loadLook({ recording, time }: TimedMoment, load: number, { badge }: Look): Look {
  const spell = badge && darkSpellsOf(recording, load).findLast(({ from }) => from <= time);
  if (!spell) return {};
  const most = recording.sequencing.maxOutages.get(load);
  const words = spell.length === Infinity ? 'Stays dark' : `Dark ${describeSpell(spell)}`;
  return {
    badge: {
      ...(spell.isBreach ? BADGES['too long']! : badge),
      words,
      tone: spell.isBreach ? 'bad' : 'warn',
    },
    detail: most === undefined ? undefined : `${describeDuration(most)} allowed`,
  };
}

import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
import ArrowUpFromLine from '@lucide/svelte/icons/arrow-up-from-line';
import Bell from '@lucide/svelte/icons/bell';
import Construction from '@lucide/svelte/icons/construction';
import Flag from '@lucide/svelte/icons/flag';
import House from '@lucide/svelte/icons/house';
import KeyRound from '@lucide/svelte/icons/key-round';
import Lock from '@lucide/svelte/icons/lock';
import OctagonMinus from '@lucide/svelte/icons/octagon-minus';
import Radar from '@lucide/svelte/icons/radar';
import Repeat from '@lucide/svelte/icons/repeat';
import Timer from '@lucide/svelte/icons/timer';

export const ROOM_ICONS = {
  start: Flag,
  home: House,
  patrol: Repeat,
  key: KeyRound,
  lock: Lock,
  yield: Radar,
  blocks: OctagonMinus,
};

export const JOB_ICONS = { call: Bell, pick: ArrowUpFromLine, drop: ArrowDownToLine };

export const DOOR_ICONS = { briefly: Timer, lasting: Construction };

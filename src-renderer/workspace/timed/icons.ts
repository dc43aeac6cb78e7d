import Activity from '@lucide/svelte/icons/activity';
import Anchor from '@lucide/svelte/icons/anchor';
import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
import Hand from '@lucide/svelte/icons/hand';
import PowerOff from '@lucide/svelte/icons/power-off';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import ZapOff from '@lucide/svelte/icons/zap-off';
import type { Icon } from '../../ui/icon';
import type { EventType } from './actions';

export const EVENT_ICONS: Record<EventType | 'dip', Icon> = {
  fault: ZapOff,
  dip: Activity,
  test: ClipboardCheck,
  stuck: Anchor,
  nostart: PowerOff,
  hand: Hand,
  reset: RotateCcw,
  manual: Hand,
};

import ChevronLeft from '@lucide/svelte/icons/chevron-left';
import ChevronRight from '@lucide/svelte/icons/chevron-right';
import Eraser from '@lucide/svelte/icons/eraser';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
import Pause from '@lucide/svelte/icons/pause';
import Play from '@lucide/svelte/icons/play';
import SkipBack from '@lucide/svelte/icons/skip-back';
import ZoomIn from '@lucide/svelte/icons/zoom-in';
import ZoomOut from '@lucide/svelte/icons/zoom-out';
import type { Command } from '../../ui/command';

const ZOOM_STEP = 2;

/** What a run in steps and one in real time can both do, under the same keys. */
export interface Player {
  readonly isPlaying: boolean;
  readonly labels: Record<'forward' | 'back' | 'start' | 'end' | 'fit', string>;
  togglePlaying(): void;
  forward(): void;
  back(): void;
  goTo(place: number): void;
  changeSpeed(notches: number): void;
  zoomBy(factor: number): void;
  fit(): void;
  clear(): void;
  load(): void;
}

export function playbackCommands(player: Player): Command[] {
  const { labels } = player;
  return [
    {
      id: 'simulate.play',
      label: player.isPlaying ? 'Pause' : 'Play',
      icon: player.isPlaying ? Pause : Play,
      shortcuts: ['Space', 'P'],
      run: () => player.togglePlaying(),
    },
    {
      id: 'simulate.forward',
      label: labels.forward,
      icon: ChevronRight,
      shortcuts: ['ArrowRight'],
      worksOnButtons: true,
      run: () => player.forward(),
    },
    {
      id: 'simulate.back',
      label: labels.back,
      icon: ChevronLeft,
      shortcuts: ['ArrowLeft'],
      worksOnButtons: true,
      run: () => player.back(),
    },
    {
      id: 'simulate.reset',
      label: labels.start,
      icon: SkipBack,
      shortcuts: ['Home', 'R'],
      run: () => player.goTo(0),
    },
    {
      id: 'simulate.end',
      label: labels.end,
      shortcuts: ['End'],
      run: () => player.goTo(Infinity),
    },
    {
      id: 'simulate.faster',
      label: 'Play faster',
      shortcuts: ['>'],
      run: () => player.changeSpeed(1),
    },
    {
      id: 'simulate.slower',
      label: 'Play slower',
      shortcuts: ['<'],
      run: () => player.changeSpeed(-1),
    },
    {
      id: 'view.stretch',
      label: 'Stretch the timeline',
      icon: ZoomIn,
      shortcuts: [']'],
      run: () => player.zoomBy(ZOOM_STEP),
    },
    {
      id: 'view.squeeze',
      label: 'Squeeze the timeline',
      icon: ZoomOut,
      shortcuts: ['['],
      run: () => player.zoomBy(1 / ZOOM_STEP),
    },
    {
      id: 'view.allSteps',
      label: labels.fit,
      icon: MoveHorizontal,
      shortcuts: ['Shift+F'],
      run: () => player.fit(),
    },
    {
      id: 'simulate.clear',
      label: 'Start afresh',
      icon: Eraser,
      shortcuts: ['Shift+R'],
      run: () => player.clear(),
    },
    {
      id: 'simulate.import',
      label: 'Load CSV…',
      icon: FolderOpen,
      run: () => player.load(),
    },
  ];
}

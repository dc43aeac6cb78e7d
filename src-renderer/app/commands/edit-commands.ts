import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
import Copy from '@lucide/svelte/icons/copy';
import CopyPlus from '@lucide/svelte/icons/copy-plus';
import Redo from '@lucide/svelte/icons/redo-2';
import Scissors from '@lucide/svelte/icons/scissors';
import Trash from '@lucide/svelte/icons/trash';
import Undo from '@lucide/svelte/icons/undo-2';
import { InputError } from '../../../src-core/base/errors';
import {
  boundsOf,
  GRID,
  minus,
  positionOf,
  snapped,
  type Point,
} from '../../../src-core/base/geometry';
import { modelOf, type Project } from '../../../src-core/kinds/kinds';
import { extract, nodesOf, paste } from '../../../src-core/operations/edit/drawing';
import type { Selection } from '../../../src-core/specification/elements';
import { KIND_VIEWS } from '../../kinds/kinds';
import type { Command } from '../../ui/command';
import { reasonOf } from '../../ui/notices.svelte';
import { readClipping, writeClipping } from '../../workspace/editor/clipping';
import { removeWithCare } from '../../workspace/editor/removal';
import type { Studio } from '../../workspace/studio';
import type { Workspace } from '../../workspace/workspace.svelte';

const COPY_SHIFT = 2 * GRID;

export function editCommands(studio: Studio, workspace: Workspace): Command[] {
  const { mode, editor, simulation, realTime } = workspace;
  const { draft } = realTime ?? simulation;
  const history = mode === 'simulate' && !simulation.held ? draft : editor;
  return [
    {
      id: 'edit.undo',
      label: 'Undo',
      icon: Undo,
      shortcuts: ['Mod+Z'],
      isAvailable: () => history.canUndo,
      run: () => history.undo(),
    },
    {
      id: 'edit.redo',
      label: 'Redo',
      icon: Redo,
      shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
      isAvailable: () => history.canRedo,
      run: () => history.redo(),
    },
    ...(mode === 'design' ? selectionCommands(studio, workspace) : []),
  ];
}

function selectionCommands(studio: Studio, workspace: Workspace): Command[] {
  const { editor } = workspace;
  const hasNodes = (): boolean => [...editor.selection].some((key) => editor.nodeKeys.has(key));
  const copy = (purpose: 'copy' | 'cut'): Promise<boolean> =>
    studio.clipboard.write(writeClipping(editor.project, editor.selection), purpose);
  const remove = (keys: Selection): Promise<boolean> =>
    removeWithCare(editor, studio.questions, (p) => modelOf(p).remove(p, keys));
  return [
    {
      id: 'edit.cut',
      label: 'Cut',
      icon: Scissors,
      shortcuts: ['Mod+X'],
      usesClipboard: true,
      isAvailable: hasNodes,
      run: async () => {
        const { selection } = editor;
        if (await copy('cut')) await remove(selection);
      },
    },
    {
      id: 'edit.copy',
      label: 'Copy',
      icon: Copy,
      shortcuts: ['Mod+C'],
      usesClipboard: true,
      isAvailable: hasNodes,
      run: () => copy('copy'),
    },
    {
      id: 'edit.paste',
      label: 'Paste',
      icon: ClipboardPaste,
      shortcuts: ['Mod+V'],
      usesClipboard: true,
      run: () => pasteFromClipboard(studio, workspace),
    },
    {
      id: 'edit.duplicate',
      label: 'Duplicate',
      icon: CopyPlus,
      shortcuts: ['Mod+D'],
      isAvailable: hasNodes,
      run: () => insert(workspace, extract(editor.project, editor.selection), shiftOf(1)),
    },
    {
      id: 'edit.delete',
      label: 'Delete',
      icon: Trash,
      shortcuts: ['Delete', 'Backspace'],
      isAvailable: () => editor.selection.size > 0,
      run: () => remove(editor.selection),
    },
    {
      id: 'edit.selectAll',
      label: 'Select all',
      shortcuts: ['Mod+A'],
      isAvailable: () => editor.nodeKeys.size > 0,
      run: () => editor.select(editor.nodeKeys),
    },
  ];
}

async function pasteFromClipboard(
  { clipboard, notices }: Studio,
  workspace: Workspace,
): Promise<void> {
  // The menu is gone by the time the clipboard answers.
  const menuPoint = workspace.stage?.menuPoint;
  const text = await clipboard.read();
  if (text === undefined) return;
  try {
    const fragment = readClipping(text);
    checkKind(fragment, workspace);
    const centre = boundsOf(nodesOf(fragment).map(positionOf));
    const offset = menuPoint
      ? snapped(minus(menuPoint, centre))
      : shiftOf(clipboard.countPaste(text));
    insert(workspace, fragment, offset);
  } catch (error) {
    notices.warn(reasonOf(error));
  }
}

function checkKind({ kind }: Project, { editor, view }: Workspace): void {
  if (kind === editor.project.kind) return;
  const message = `The clipboard holds part of a ${KIND_VIEWS[kind].noun}, which cannot be pasted into a ${view.noun}.`;
  throw InputError.at([], message);
}

/** Each copy lands a little further on, so that none hides another. */
function shiftOf(copies: number): Point {
  return { x: copies * COPY_SHIFT, y: copies * COPY_SHIFT };
}

function insert({ editor, stage }: Workspace, fragment: Project, offset: Point): void {
  editor.attempt((project) => paste(project, fragment, offset));
  stage?.reveal(editor.selection);
}

import type { Point } from '../../src-core/base/geometry';
import type { Icon } from './icon';

/** Declared once; buttons, menus, keys and the shortcut sheet all read it from here. */
export interface Command {
  /** The part before the dot is its heading in the shortcut sheet. */
  readonly id: string;
  readonly label: string;
  readonly icon?: Icon;
  /** Such as `Mod+Shift+Z`, where Mod is Ctrl, or ⌘ on a Mac. The first is the one shown. */
  readonly shortcuts?: readonly string[];
  /** Its shortcut means nothing to a text field, so it also works in one. */
  readonly worksWhileTyping?: boolean;
  /** Its arrow keys also work while a button has the focus, and not only on the canvas. */
  readonly worksOnButtons?: boolean;
  /** Its shortcut is left to the browser, which answers with a clipboard event. */
  readonly usesClipboard?: boolean;
  isAvailable?(): boolean;
  /** For a command that turns something on and off. */
  isOn?(): boolean;
  run(): unknown;
}

export interface OpenMenu {
  readonly label: string;
  /** In the window. */
  readonly at: Point;
  /** Commands, or their ids. Those that are not available are left out. */
  readonly groups: readonly (readonly (string | Command)[])[];
  onclose?(): void;
}

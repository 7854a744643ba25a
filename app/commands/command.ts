/** One thing the user can do. The same object feeds the keys, the palette, the menus and the shortcut sheet. */
export interface Command {
  readonly id: string;
  /** As the palette lists it: "Delete line". */
  readonly title: string;
  /** The heading it stands under on the shortcut sheet. */
  readonly group: string;
  /** Such as `Mod+D`, `Alt+ArrowUp` or `F8`. `Mod` is Ctrl, or Command on a Mac. The first is the one shown. */
  readonly keys?: readonly string[];
  /** False greys it out in the palette. Its keys are still kept from the browser. */
  readonly enabled?: () => boolean;
  readonly run: () => void | Promise<void>;
}

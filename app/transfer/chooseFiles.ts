type Wanted = Partial<Pick<HTMLInputElement, 'multiple' | 'accept' | 'webkitdirectory'>>;

// Kept here, since a browser may discard an input that nothing holds while its chooser is still open.
let input: HTMLInputElement;

/** Opens the browser's file chooser. `take` is not called if nothing is chosen. */
export function chooseFiles(take: (files: [File, ...File[]]) => unknown, wanted: Wanted = {}): void {
  input = Object.assign(document.createElement('input'), { type: 'file' }, wanted);
  input.onchange = () => {
    const [first, ...others] = input.files ?? [];
    if (first) take([first, ...others]);
  };
  input.click();
}

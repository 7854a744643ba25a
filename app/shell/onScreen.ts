/** Whether the screen with this path is shown, for what acts differently there. */
export function onScreen(path: 'training' | 'anatomy'): boolean {
  return location.hash.split(/[/?]/)[1] === path;
}

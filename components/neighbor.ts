/** The element that an arrow key leads to in a grid, judged from the layout so that it holds at any width. */
export function neighbor<T extends Element>(cells: readonly T[], from: T, key: string): T | undefined {
  const index = cells.indexOf(from);
  if (key === 'ArrowLeft') return cells[index - 1];
  if (key === 'ArrowRight') return cells[index + 1];
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return undefined;

  const here = from.getBoundingClientRect();
  const beyond = (key === 'ArrowDown' ? cells.slice(index + 1) : cells.slice(0, index).reverse())
    .map((cell) => ({ cell, rect: cell.getBoundingClientRect() }))
    .filter(({ rect }) => Math.abs(rect.top - here.top) > here.height / 2);
  return beyond
    .filter(({ rect }) => Math.abs(rect.top - (beyond[0]?.rect.top ?? 0)) < here.height / 2)
    .sort((a, b) => Math.abs(a.rect.left - here.left) - Math.abs(b.rect.left - here.left))[0]?.cell;
}

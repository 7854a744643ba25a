/** The name itself if it is free, or else "Drawer 12 (2)". Either way it is then taken. */
export function freeName(name: string, taken: string[]): string {
  const names = new Set(taken.map((other) => other.toLowerCase()));
  let free = name;
  for (let number = 2; names.has(free.toLowerCase()); number++) free = `${name} (${number})`;
  taken.push(free);
  return free;
}

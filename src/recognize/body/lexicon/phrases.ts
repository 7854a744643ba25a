/** Patterns are parted by spaces, have `_` for a space and `*` for any ending, and are tried on folded words. */
function choice(patterns: string): string {
  return `(?:${patterns.trim().split(/\s+/).join('|').replaceAll('_', ' ').replaceAll('*', '[a-z]*')})(?![a-z0-9])`;
}

export function opensWith(patterns: string): RegExp {
  return new RegExp(`^${choice(patterns)}`);
}

export function contains(patterns: string): RegExp {
  return new RegExp(`(?:^| )${choice(patterns)}`);
}

export function isOneOf(patterns: string): RegExp {
  return new RegExp(`^${choice(patterns)}$`);
}

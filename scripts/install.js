// Installs the locked packages unless they are already there, so that a fresh clone needs nothing but Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';

function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

function isInstalled() {
  const locked = Object.entries(readJson('package-lock.json')?.packages ?? {});
  const present = ([folder, { version }]) => readJson(`${folder}/package.json`)?.version === version;
  return locked.length > 0 && locked.filter(([folder, { optional }]) => folder && !optional).every(present);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  process.stderr.write(`MARC Worksheet needs Node 20.19 or later, and this is ${process.versions.node}.\n`);
  process.exit(1);
}

if (!isInstalled()) {
  process.stderr.write('Installing packages. This happens once.\n');
  // The flags undo what an outer `npm install --global` or `--omit=dev` hands down.
  const flags = '--include=dev --global=false --location=project --prefix . --ignore-scripts --no-audit --no-fund';
  process.exit(spawnSync(`npm ci ${flags}`, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1);
}

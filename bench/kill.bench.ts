// Kills the browser mid-typing, again and again on one profile, and measures how much keying each kill costs.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { startSession, storedTexts, typeUntilKilled } from '../e2e/support/kill';
import { serveSite } from './site';
import { printTable, under } from './table';

const KILLS = Number(process.env.KILLS ?? 50);
const TARGET_MS = 500;

const server = await serveSite();
const url = server.resolvedUrls?.local[0] ?? '';
const profile = mkdtempSync(join(tmpdir(), 'marc-worksheet-kill-'));
const losses: { ms: number; keys: number }[] = [];
let session = await startSession(profile, url);
try {
  let before: string[] = [];
  for (let kill = 0; kill < KILLS; kill++) {
    // From 1.5 to 3.5 seconds, by a step that falls at every point of the saving cycle.
    const { text, ages } = await typeUntilKilled(session, () => setTimeout(1500 + ((kill * 437) % 2000)));
    session = await startSession(profile, url);
    const texts = await storedTexts(session.page);
    const kept = texts[before.length] ?? '';
    assert.deepEqual(texts.slice(0, before.length), before, 'An earlier sheet has changed.');
    assert.ok(text.startsWith(kept), 'What is stored is not what was typed.');
    losses.push({ ms: Math.round(ages[kept.length] ?? 0), keys: text.length - kept.length });
    before = texts.filter(Boolean);
  }
} finally {
  await session.kill();
  await server.close();
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
}

const times = losses.map(({ ms }) => ms).sort((a, b) => a - b);
const worst = times.at(-1) ?? 0;
printTable([
  {
    'Kills, each reopened': losses.length,
    'Median ms lost': times[times.length >> 1] ?? 0,
    'Most ms lost': worst,
    'Most keys lost': Math.max(...losses.map(({ keys }) => keys)),
    'Kills over target': times.filter((ms) => ms >= TARGET_MS).length,
    Target: under(worst, TARGET_MS, 'ms'),
  },
]);

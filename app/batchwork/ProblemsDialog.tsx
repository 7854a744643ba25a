import { useEffect, useState, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { ItemList } from '../../components/ItemList';
import { HEADING_RULES } from '../../src/io/headings/checkHeadings';
import { relist, WHOLE_BATCH } from '../batches/listing';
import { focusSheet, inTurn, showSheet } from '../batches/navigation';
import { openBatch, useWorkspace } from '../batches/workspace';
import { Shortcut } from '../commands/Shortcut';
import { FIX_KEYS } from '../sheet/sheetCommands';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import styles from './batchwork.module.css';
import type { BatchChange } from './changes';
import type { Preview } from './changeSheets';
import { commitChange } from './commitChange';
import { JobDialog } from './JobDialog';
import { DamagedNote, PreviewList } from './PreviewList';
import type { RuleTally, Tally } from './tallyProblems';
import { useBatchJob } from './useBatchJob';

function nameOf({ rule }: RuleTally): string {
  return rule
    .replaceAll('-', ' ')
    .replace(/^.|\b(?:isbn|issn|isbd|lccn|sbn|marc|\dxx)\b/g, (letters) => letters.toUpperCase());
}

function showSheets(tally: RuleTally): void {
  closeDialog();
  attempt('Show the sheets', () =>
    inTurn(async () => {
      await relist({ ...WHOLE_BATCH, only: { label: nameOf(tally), ids: new Set(tally.ids) } });
      if (tally.ids[0]) await showSheet(tally.ids[0]).then(focusSheet);
    }),
  );
}

function totalOf({ rules }: Tally, severity: 'error' | 'warning'): string {
  return counted(
    rules.reduce((sum, rule) => sum + (rule.severity === severity ? rule.count : 0), 0),
    severity,
  );
}

export default function ProblemsDialog(): ReactElement {
  const job = useBatchJob();
  const { run } = job;
  const [tally, setTally] = useState<Tally>();
  const [fix, setFix] = useState<{ change: BatchChange; preview: Preview }>();

  useEffect(() => {
    void run('Checking sheets', (jobs, tell) => jobs.tally(useWorkspace.getState().ids, tell)).then(setTally);
  }, [run]);

  async function previewFix(rule: RuleTally): Promise<void> {
    const change = {
      batchId: openBatch().id,
      ids: rule.ids,
      label: `Fix all: ${nameOf(rule)}`,
      what: { rule: rule.rule },
    };
    const preview = await run('Trying the fix', (jobs, tell) => jobs.preview(change, tell));
    if (preview) setFix({ change: { ...change, ids: preview.ids }, preview });
  }

  if (fix) {
    const buttons = (
      <>
        <Button disabled={Boolean(job.progress)} onClick={() => setFix(undefined)}>
          Back
        </Button>
        {fix.preview.lines > 0 && (
          <Button variant="primary" autoFocus onClick={() => void commitChange(job, fix.change)}>
            Fix {counted(fix.preview.ids.length, 'sheet')}
          </Button>
        )}
      </>
    );
    return (
      <JobDialog title={fix.change.label} wide job={job} buttons={buttons}>
        <PreviewList preview={fix.preview} />
      </JobDialog>
    );
  }
  return (
    <JobDialog title="Problems in the batch" wide job={job}>
      {tally && (
        <p role="status">
          {totalOf(tally, 'error')} and {totalOf(tally, 'warning')}.<DamagedNote count={tally.damaged} />
          {tally.listFailure && ` Headings were not checked. ${tally.listFailure}`}
        </p>
      )}
      {tally && tally.rules.length > 0 && (
        <div className={styles.rules}>
          <ItemList label="Problems by rule" items={tally.rules}>
            {(rule) => (
              <>
                <span className={styles.rule}>
                  <strong>{nameOf(rule)}</strong>{' '}
                  <span data-severity={rule.severity}>
                    {counted(rule.count, rule.severity)} on {counted(rule.ids.length, 'sheet')}
                  </span>
                  <small>{rule.example}</small>
                  {HEADING_RULES.some((id) => id === rule.rule) && (
                    <small>
                      On each sheet, <Shortcut keys="F8" /> finds the heading and <Shortcut keys={FIX_KEYS} /> puts in
                      the list’s replacement.
                    </small>
                  )}
                </span>
                {rule.fixable > 0 && (
                  <Button small aria-label={`Fix all: ${nameOf(rule)}`} onClick={() => void previewFix(rule)}>
                    Fix all…
                  </Button>
                )}
                <Button
                  small
                  aria-label={`Show sheets: ${nameOf(rule)}`}
                  disabled={Boolean(job.progress)}
                  onClick={() => showSheets(rule)}
                >
                  Show sheets
                </Button>
              </>
            )}
          </ItemList>
        </div>
      )}
    </JobDialog>
  );
}

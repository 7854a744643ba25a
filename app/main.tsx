import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { anatomyCommand } from './anatomy/anatomyCommand';
import { backupCommands, watchBackups } from './backup/backupCommands';
import { startWorkspace } from './batches/start';
import { listenForCommands } from './commands/dispatcher';
import { allCommands, registerCommands, runCommand } from './commands/registry';
import { headingsCommand, resumeHeadingLists } from './headings/headingsCommand';
import { keepOffline } from './offline/keepOffline';
import { printCommand } from './print/printCommand';
import { App } from './shell/App';
import { shellCommands } from './shell/shellCommands';
import { restoreTheme } from './shell/theme';
import { allowEditorStyles } from './styles/editorStyles';
import { trainingCommand } from './training/trainingCommand';
import { transferCommands } from './transfer/transferCommands';

// Commands that work on every screen. A screen adds its own with `useCommands`.
registerCommands([...transferCommands, printCommand, ...backupCommands, trainingCommand, anatomyCommand]);
registerCommands([headingsCommand, ...shellCommands]);

restoreTheme();
allowEditorStyles();
keepOffline();
listenForCommands(allCommands, runCommand);
startWorkspace();
resumeHeadingLists();
watchBackups();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);

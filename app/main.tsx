import { createRoot } from 'react-dom/client';
import { newWorksheet } from '../src/worksheet/worksheet';
import { listenForCommands } from './commands/dispatcher';
import { sheetCommands } from './sheet/sheetCommands';
import { SheetEditor } from './sheet/SheetEditor';
import { createSheetStore } from './sheet/sheetStore';
import './styles/base.css';

const store = createSheetStore();
const commands = sheetCommands(store);
store.getState().open(newWorksheet(), {});
listenForCommands(
  () => commands,
  (command) => void command.run(),
);

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <main>
      <SheetEditor store={store} assist />
    </main>,
  );

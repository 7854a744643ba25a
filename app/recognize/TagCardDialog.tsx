import { zodResolver } from '@hookform/resolvers/zod';
import { useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import * as z from 'zod/mini';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { FormError } from '../../components/Form';
import { splitCards } from '../../src/recognize/layout/splitCards';
import { sheetStore } from '../batches/workspace';
import { matchesShortcut } from '../commands/keys';
import { Shortcut } from '../commands/Shortcut';
import { typeInData } from '../sheet/lineEdits';
import { closeDialog } from '../shell/dialogs';
import { messageOf } from '../shell/notices';
import { addCards } from './addCards';
import { CardPreview } from './CardPreview';
import styles from './TagCardDialog.module.css';

const schema = z.object({
  text: z.string().check(z.refine((text) => splitCards(text).length > 0, 'Type or paste the text of a card.')),
});

interface TagCardProps {
  readonly text?: string;
  /** True when the text was pasted on the sheet, where it may have been meant for one line. */
  readonly pasted?: boolean;
}

// What was typed outlasts a stray Esc, for as long as the page is open.
const unfinished = { text: '' };

function keep(text: string): void {
  unfinished.text = text;
}

export default function TagCardDialog({ text: given, pasted }: TagCardProps): ReactElement {
  const { register, handleSubmit, control, formState, setError } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { text: given ?? unfinished.text },
  });
  const text = useWatch({ control, name: 'text' });
  const cards = useMemo(() => splitCards(text), [text]);
  const [cursor, setCursor] = useState(0);
  const shown = useMemo(() => Math.max(splitCards(text.slice(0, cursor)).length - 1, 0), [text, cursor]);
  const card = cards[shown];

  const submit = handleSubmit(async () => {
    if (formState.isSubmitting) return;
    try {
      await addCards(cards, closeDialog);
      keep('');
    } catch (error) {
      setError('text', { message: `${messageOf(error)} No sheet was added.` });
    }
  });
  function onKeyDown(event: KeyboardEvent): void {
    if (matchesShortcut(event.nativeEvent, 'Mod+Enter')) void submit();
  }
  function close(): void {
    if (formState.isDirty) keep(text);
    closeDialog();
  }
  function pasteAsItIs(): void {
    closeDialog();
    typeInData(sheetStore.getState(), text.trim().replace(/\s*\n\s*/g, ' '));
  }

  return (
    <Dialog title="Tag a card’s text" wide onClose={close}>
      <form onSubmit={submit} onKeyDown={onKeyDown}>
        <div className={styles.halves}>
          <div>
            <label htmlFor="card-text">The card, as it is laid out</label>
            <textarea
              id="card-text"
              autoFocus
              spellCheck={false}
              wrap="off"
              aria-describedby="card-text-hint"
              onSelect={(event) => setCursor(event.currentTarget.selectionEnd)}
              {...register('text')}
            />
          </div>
          <div>
            <b id="card-preview">Preview{cards.length > 1 && ` of card ${shown + 1} of ${cards.length}`}</b>
            <section aria-labelledby="card-preview" tabIndex={0}>
              {card ? <CardPreview card={card} /> : <p className={styles.empty}>The tagged lines appear here.</p>}
            </section>
          </div>
        </div>
        <p id="card-text-hint" className={styles.hint}>
          Keep the card’s line breaks and indentions if you can. Put a line of dashes (-----) between cards.
        </p>
        <FormError>{formState.errors.text?.message}</FormError>
        <DialogButtons>
          {pasted && <Button onClick={pasteAsItIs}>Paste into one line instead</Button>}
          <Button onClick={close}>Cancel</Button>
          <Button type="submit" variant="primary" aria-disabled={formState.isSubmitting}>
            Tag {cards.length > 1 ? counted(cards.length, 'card') : 'the card'} <Shortcut keys="Mod+Enter" />
          </Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}

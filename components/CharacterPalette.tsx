import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import styles from './CharacterPalette.module.css';
import { capital, findCharacters, type Character } from './characters/characters';
import { Dialog } from './Dialog';
import { neighbor } from './neighbor';
import { reveal } from './reveal';
import { isPlainKey } from './useChoices';

interface PaletteProps {
  /** Followed by `onClose`. A diacritic is a combining mark, which goes after its letter. */
  readonly onPick: (text: string) => void;
  readonly onClose: () => void;
}

/** A diacritic is drawn on a dotted circle, which stands for its letter. */
function glyph({ text }: Character): string {
  return /^\p{M}/u.test(text) ? `◌${text}` : text;
}

function OpenPalette({ onPick, onClose }: PaletteProps): ReactElement {
  const [query, setQuery] = useState('');
  const [activeIndex, setActiveIndex] = useState(0);
  const id = useId();
  const groups = findCharacters(query);
  const found = groups.flatMap(({ characters }) => characters);
  const active = found[activeIndex];

  function pick({ text }: Character, asCapital: boolean): void {
    onPick(asCapital ? capital(text) : text);
    onClose();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!isPlainKey(event)) return;
    if (event.key === 'Enter') {
      event.preventDefault();
      if (active) pick(active, event.shiftKey);
    } else if (event.key.startsWith('Arrow') && !event.shiftKey) {
      const options = [...(document.getElementById(id)?.querySelectorAll('[role=option]') ?? [])];
      const from = options[activeIndex];
      const next = from && neighbor(options, from, event.key);
      if (from) event.preventDefault();
      if (next) setActiveIndex(options.indexOf(next));
    }
  }

  return (
    <Dialog title="Diacritics and special letters" onClose={onClose}>
      <input
        autoFocus
        role="combobox"
        aria-label="Find a character by name"
        aria-expanded={found.length > 0}
        aria-controls={id}
        aria-activedescendant={active && `${id}-${activeIndex}`}
        className={styles.search}
        placeholder="Type a name: e acute, hacek, thorn"
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setActiveIndex(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div id={id} role="listbox" aria-label="Characters" tabIndex={-1} hidden={!active} className={styles.list}>
        {groups.map(({ title, characters }) => (
          <div key={title} role="group" aria-label={title} data-title={title} className={styles.group}>
            {characters.map((character) => (
              <div
                key={character.text}
                id={`${id}-${found.indexOf(character)}`}
                ref={character === active ? reveal : undefined}
                role="option"
                aria-label={character.name}
                aria-selected={character === active}
                title={character.name}
                onClick={(event) => pick(character, event.shiftKey)}
              >
                {glyph(character)}
              </div>
            ))}
          </div>
        ))}
      </div>
      {active ? (
        <p className={styles.foot}>
          <b>{active.name}</b>
          <span>
            <kbd>Enter</kbd> inserts, <kbd>Shift+Enter</kbd> as a capital
          </span>
        </p>
      ) : (
        <p role="status">No character has that name. Try a letter and its mark, such as “s dot below”.</p>
      )}
    </Dialog>
  );
}

/** The ALA character set and the usual accented letters, found by name. */
export function CharacterPalette({
  isOpen,
  ...props
}: PaletteProps & { readonly isOpen: boolean }): ReactElement | null {
  return isOpen ? <OpenPalette {...props} /> : null;
}

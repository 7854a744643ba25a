import { useId, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import styles from './Tabs.module.css';

interface TabsProps<Name extends string> {
  readonly label: string;
  readonly names: readonly Name[];
  readonly selected: Name;
  readonly onSelect: (name: Name) => void;
  /** What stands after a tab's name. */
  readonly badges?: Partial<Record<Name, ReactNode>>;
  /** The selected tab's content. */
  readonly children: ReactNode;
}

/** Written here because react-aria's tabs would bring its collections into the first screen. */
export function Tabs<Name extends string>({
  label,
  names,
  selected,
  onSelect,
  badges,
  children,
}: TabsProps<Name>): ReactElement {
  const id = useId();
  function onKeyDown(event: KeyboardEvent): void {
    const now = names.indexOf(selected);
    const index = { ArrowLeft: now - 1, ArrowRight: (now + 1) % names.length, Home: 0, End: -1 }[event.key];
    const name = index === undefined ? undefined : names.at(index);
    if (!name) return;
    event.preventDefault();
    onSelect(name);
    document.getElementById(id + name)?.focus();
  }
  return (
    <div className={styles.tabs}>
      <div role="tablist" aria-label={label} className={styles.list} onKeyDown={onKeyDown}>
        {names.map((name) => (
          <button
            key={name}
            id={id + name}
            type="button"
            role="tab"
            aria-selected={name === selected}
            aria-controls={id}
            tabIndex={name === selected ? 0 : -1}
            className={styles.tab}
            onClick={() => onSelect(name)}
          >
            {name} {badges?.[name]}
          </button>
        ))}
      </div>
      <div key={selected} id={id} role="tabpanel" aria-labelledby={id + selected} tabIndex={0} className={styles.panel}>
        {children}
      </div>
    </div>
  );
}

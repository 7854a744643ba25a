import { Fragment, type ReactElement, type ReactNode } from 'react';
import styles from './training.module.css';

/** Text with its *italic* and `code`. */
export function Inline({ text }: { readonly text: string }): ReactNode {
  return text.split(/(`[^`]+`|\*[^*`]+\*)/).map((part, index) => {
    const Mark = part.startsWith('`') ? 'code' : 'i';
    return index % 2 ? <Mark key={index}>{part.slice(1, -1)}</Mark> : part;
  });
}

/** A lesson's paragraphs and lists. */
export function Prose({ text }: { readonly text: string }): ReactElement {
  return (
    <div className={styles.prose}>
      {text.split(/\n\s*\n/).map((block, index) => {
        const [opening, ...items] = block.split(/^- /m);
        return (
          <Fragment key={index}>
            {opening?.trim() && (
              <p>
                <Inline text={opening} />
              </p>
            )}
            {items.length > 0 && (
              <ul>
                {items.map((item, place) => (
                  <li key={place}>
                    <Inline text={item} />
                  </li>
                ))}
              </ul>
            )}
          </Fragment>
        );
      })}
    </div>
  );
}

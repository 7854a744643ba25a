import type { ReactElement, ReactNode } from 'react';
import { boxesFor } from '../../src/worksheet/boxes/boxTable';
import { compile } from '../../src/worksheet/compile';
import type { DelimiterMark } from '../../src/worksheet/compiled';
import type { Worksheet } from '../../src/worksheet/worksheet';
import styles from './PrintedSheet.module.css';

function withDelimiters(data: string, marks: readonly DelimiterMark[]): ReactNode[] {
  const parts = marks.flatMap(({ from, to, name }, index) => [
    data.slice(marks[index - 1]?.to ?? 0, from),
    <b key={index} data-name={name}>
      {data.slice(from, to)}
    </b>,
  ]);
  return [...parts, data.slice(marks.at(-1)?.to ?? 0)];
}

/** A sheet to read, with the meaning of each tag and delimiter. */
export function PrintedSheet({
  caption,
  sheet,
}: {
  readonly caption: string;
  readonly sheet: Worksheet;
}): ReactElement {
  const { lines } = compile(sheet);
  return (
    <table className={styles.sheet}>
      <caption>{caption}</caption>
      <tbody>
        {sheet.lines.map(({ id, tag, data }) => (
          <tr key={id}>
            <th scope="row">
              <code>{tag}</code> <small>{lines.get(id)?.meaning}</small>
            </th>
            <td>{withDelimiters(data, lines.get(id)?.marks ?? [])}</td>
          </tr>
        ))}
        {Object.entries(sheet.boxes).map(([id, value]) => (
          <tr key={id}>
            <th scope="row">
              <code>Box {id}</code> <small>{boxesFor(sheet.rules).find((box) => box.id === id)?.label}</small>
            </th>
            <td>{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

import type { ReactElement } from 'react';
import { useController, useFormContext, useWatch } from 'react-hook-form';
import { Choices } from '../../components/Form';
import { LABEL_STOCKS, labelCorner } from '../../src/print/labels/stocks';
import { PAPERS } from '../../src/print/page';
import type { PrintChoices } from './choices';
import picture from './LabelChoices.module.css';
import styles from './print.module.css';

function share(part: number, whole: number): string {
  return `${(100 * part) / whole}%`;
}

/** The label stock, and a picture of its sheet on which the first free label is picked. */
export function LabelChoices(): ReactElement {
  const { register, control } = useFormContext<PrintChoices>();
  const { field } = useController({ control, name: 'start' });
  const sheet = LABEL_STOCKS[useWatch({ control, name: 'stock' })];
  const paper = PAPERS[sheet.paper];
  const start = Number(field.value) - 1;
  const placeOf = (index: number): string =>
    `Row ${Math.floor(index / sheet.columns) + 1}, column ${(index % sheet.columns) + 1}`;
  return (
    <Choices legend="Label sheet">
      <div className={styles.row}>
        <select aria-label="Label stock" {...register('stock', { onChange: () => field.onChange('1') })}>
          {Object.entries(LABEL_STOCKS).map(([id, { name }]) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </div>
      <div className={picture.beside}>
        <div
          role="radiogroup"
          aria-label="First free label"
          className={picture.sheet}
          style={{ aspectRatio: paper.width / paper.height }}
        >
          {Array.from({ length: sheet.rows * sheet.columns }, (_, index) => {
            const { x, y } = labelCorner(sheet, index);
            return (
              <input
                key={index}
                type="radio"
                name={field.name}
                aria-label={placeOf(index)}
                checked={index === start}
                data-used={index < start || undefined}
                onChange={() => field.onChange(String(index + 1))}
                style={{
                  left: share(x, paper.width),
                  top: share(y, paper.height),
                  width: share(sheet.width, paper.width),
                  height: share(sheet.height, paper.height),
                }}
              />
            );
          })}
        </div>
        <div className={picture.words}>
          <p>Starts at {placeOf(start).toLowerCase()}.</p>
          <p className={styles.hint}>For a part-used sheet, pick its first free label on the picture.</p>
        </div>
      </div>
    </Choices>
  );
}

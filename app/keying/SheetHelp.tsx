import type { ReactElement } from 'react';
import { FieldHelp } from '../../components/FieldHelp';
import { useAfterPaint, whole } from './useAfterPaint';

export function SheetHelp(): ReactElement {
  const { cursor, compiled, sheet } = useAfterPaint(whole);
  return (
    <FieldHelp
      reading={cursor && 'line' in cursor ? compiled.lines.get(cursor.line) : undefined}
      box={cursor && 'box' in cursor ? cursor.box : undefined}
      rules={sheet.rules}
      record={compiled.record}
    />
  );
}

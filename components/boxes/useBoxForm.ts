import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useCallback, useLayoutEffect, useMemo, useRef } from 'react';
import { useForm, type Control } from 'react-hook-form';
import * as z from 'zod/mini';
import type { Box } from '../../src/worksheet/boxes/boxTable';
import type { Boxes } from '../../src/worksheet/worksheet';

export type BoxValues = Record<string, string>;
export type OnBoxChange = (id: string, value: string) => void;

// Only the shape, as a prompt beside a half-typed value. Whether the value is right is the compiler's to say.
const SHAPES: Partial<Record<Box['kind'], z.ZodMiniType<string, string>>> = {
  year: z.string().check(z.regex(/^(-|\S{4})?$/, 'needs 4 digits')),
  date: z.string().check(z.regex(/^(-|\d{4}-\d\d-\d\d)?$/, 'yyyy-mm-dd')),
};

/** A bare number would be taken for an array index. */
export function fieldName(box: Box): string {
  return `box_${box.id}`;
}

/** A form that follows the sheet, and a `report` whose identity never changes, so that boxes can be memoized. */
export function useBoxForm(
  boxes: readonly Box[],
  typed: Boxes,
  onChange: OnBoxChange,
): { control: Control<BoxValues>; report: OnBoxChange } {
  const resolver = useMemo(() => {
    const shapes = boxes.map((box) => [fieldName(box), SHAPES[box.kind] ?? z.string()] as const);
    return standardSchemaResolver(z.object(Object.fromEntries(shapes)));
  }, [boxes]);
  const { control, getValues, setValue } = useForm<BoxValues>({
    mode: 'onChange',
    resolver,
    defaultValues: Object.fromEntries(boxes.map((box) => [fieldName(box), typed[box.id] ?? ''])),
  });

  // Undo, a fix or another sheet.
  useLayoutEffect(() => {
    for (const box of boxes) {
      const value = typed[box.id] ?? '';
      if (getValues(fieldName(box)) !== value) setValue(fieldName(box), value, { shouldValidate: true });
    }
  }, [boxes, typed, getValues, setValue]);

  const latest = useRef(onChange);
  useLayoutEffect(() => {
    latest.current = onChange;
  });
  const report = useCallback<OnBoxChange>((id, value) => latest.current(id, value), []);
  return { control, report };
}

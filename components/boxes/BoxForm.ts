import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useEffect, useMemo } from 'react';
import { useForm } from 'react-hook-form';
import * as z from 'zod/mini';
import type { Box } from '../../src/worksheet/boxes/boxTable';
import type { Boxes } from '../../src/worksheet/worksheet';

/** A word beside each half-typed value, by box id. */
export type Prompts = Readonly<Record<string, string | undefined>>;

export interface BoxFormProps {
  readonly boxes: readonly Box[];
  readonly typed: Boxes;
  readonly onPrompts: (prompts: Prompts) => void;
}

// Only the shape. Whether the value is right is the compiler's to say.
const SHAPES: Partial<Record<Box['kind'], z.ZodMiniType<string, string>>> = {
  year: z.string().check(z.regex(/^(-|\S{4})?$/, 'needs 4 digits')),
  date: z.string().check(z.regex(/^(-|\d{4}-\d\d-\d\d)?$/, 'yyyy-mm-dd')),
};

/** A bare number would be taken for an array index. */
function fieldName(box: Box): string {
  return `box_${box.id}`;
}

/** The form behind the boxes. It follows the sheet, through undo and fixes too, and draws nothing itself. */
export function BoxForm({ boxes, typed, onPrompts }: BoxFormProps): null {
  const resolver = useMemo(() => {
    const shapes = boxes.map((box) => [fieldName(box), SHAPES[box.kind] ?? z.string()] as const);
    return standardSchemaResolver(z.object(Object.fromEntries(shapes)));
  }, [boxes]);
  const { reset, handleSubmit } = useForm<Record<string, string>>({ resolver });
  useEffect(() => {
    reset(Object.fromEntries(boxes.map((box) => [fieldName(box), typed[box.id] ?? ''])));
    void handleSubmit(
      () => onPrompts({}),
      (errors) => onPrompts(Object.fromEntries(boxes.map((box) => [box.id, errors[fieldName(box)]?.message]))),
    )();
  }, [boxes, typed, reset, handleSubmit, onPrompts]);
  return null;
}

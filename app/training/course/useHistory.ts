import { useCallback } from 'react';
import { useStored } from '../../storage/useStored';
import { readHistory, type History } from '../storage/learners';
import type { Learner } from '../storage/rows';

export function useHistory({ id }: Learner): History | undefined {
  return useStored(useCallback(() => readHistory(id), [id]));
}

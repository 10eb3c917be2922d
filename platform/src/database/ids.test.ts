import { z } from 'zod';
import { newId } from './ids.js';

test('ids are of version 7, and sort in the order they were made', () => {
  const ids = Array.from({ length: 20_000 }, newId);
  expect(ids.filter((id, at) => !z.uuidv7().safeParse(id).success || id <= ids[at - 1])).toEqual(
    [],
  );
});

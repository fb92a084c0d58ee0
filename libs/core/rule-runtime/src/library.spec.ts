import { dotnetTypes, payrollTypes } from './api';
import { findUnimplemented } from './api-table/format-coverage';
import { library } from './library';

it('implements every member of the API table', () => {
  // These are plain objects.
  const types = [...dotnetTypes(), ...payrollTypes()].filter(
    ({ name }) => !['CaseSlice', 'ResultFilter', 'Tuple'].includes(name),
  );
  expect(findUnimplemented(types, library)).toEqual([]);
});

import { Columns } from '../columns';
import { termOf } from './terms';
import { readingOption, TokenReader } from './tokens';

/** What the option `select` does to an item: it keeps its shape and its id, and what was not chosen is empty. */
export function selectionOf(select: string | null, columns: Columns<unknown>): <Item>(item: Item) => Item {
  if (!select?.trim() || select.trim() === '*') return (item) => item;
  const chosen = readingOption('selection', () => {
    const reader = new TokenReader(select);
    const names = reader.series(() => termOf(columns, reader.word()).column.name);
    reader.expectEnd('a comma');
    return names.map((name) => (columns.find(name) ? name : 'attributes'));
  });
  const others = columns.all.filter(({ name }) => name !== 'id' && !chosen.includes(name));
  const blanks = Object.fromEntries(others.map((column) => [column.name, column.blank]));
  return (item) => ({ ...item, ...blanks });
}

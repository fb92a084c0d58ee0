import { ApiError, type Path } from '@wagewright/contracts';
import { quote } from '@wagewright/values';

export function refusal(path: Path, message: string): ApiError {
  return ApiError.of(400, [{ path, message }]);
}

/** Finds the ids of one kind of object by name. */
export interface Directory {
  idOf(name: string, path: Path): number;
  optionalIdOf(name: string | null, path: Path): number | null;
}

export function directoryOf(label: string, byName: ReadonlyMap<string, { readonly id: number }>): Directory {
  const idOf = (name: string, path: Path): number => {
    const item = byName.get(name);
    if (!item) throw refusal(path, `There is no ${label} ${quote(name)}`);
    return item.id;
  };
  return { idOf, optionalIdOf: (name, path) => (name === null ? null : idOf(name, path)) };
}

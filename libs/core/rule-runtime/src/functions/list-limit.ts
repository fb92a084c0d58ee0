import { ArgumentException } from '../dotnet';

const MAX_LISTED = 10_000;

export function checkListed(count: number): number {
  if (count > MAX_LISTED) throw new ArgumentException(`At most ${MAX_LISTED} periods or days can be listed`);
  return count;
}

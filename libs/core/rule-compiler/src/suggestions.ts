/** For the end of a message about an unknown name. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const wanted = name.toLowerCase();
  const similar = [...known].find((candidate) => differsByOneLetter(wanted, candidate.toLowerCase()));
  return similar === undefined ? '' : `; did you mean ${similar}?`;
}

function differsByOneLetter(left: string, right: string): boolean {
  let same = 0;
  while (same < left.length && left[same] === right[same]) same += 1;
  const [leftRest, rightRest] = [left.slice(same), right.slice(same)];
  return leftRest.slice(1) === rightRest.slice(1) || leftRest.slice(1) === rightRest || leftRest === rightRest.slice(1);
}

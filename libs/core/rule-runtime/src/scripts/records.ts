import { areEqual, box, membersText } from '../dotnet';
import type { RecordPart } from './compiled-script';
import { runningScripts } from './running-scripts';
import { CLASS, isScriptObject, type ScriptObject } from './script-object';

/** The parts of the record's bases come before its own. */
function listRecordParts(record: ScriptObject): RecordPart[] {
  const { linked } = runningScripts();
  return record[CLASS].lineage
    .toReversed()
    .flatMap((name) => linked.partsOf(name).flatMap((part) => part.record ?? []));
}

export function areEqualRecords(record: ScriptObject, other: unknown): boolean {
  if (!isScriptObject(other) || other[CLASS].name !== record[CLASS].name) return false;
  const { linked } = runningScripts();
  const getters = listRecordParts(record).flatMap(({ storedGetters }) =>
    storedGetters.map((key) => linked.member(key)),
  );
  return getters.every((get) => areEqual(get(record), get(other)));
}

export function recordText(record: ScriptObject): string {
  const { linked } = runningScripts();
  const members = listRecordParts(record)
    .flatMap(({ shown }) => shown)
    .map(({ name, getter, type }) => {
      const value = linked.member(getter)(record);
      return [name, type ? box(type, value) : value] as const;
    });
  return `${record[CLASS].name.replace(/^.*[.:]|`\d+/g, '')} ${membersText(members)}`;
}

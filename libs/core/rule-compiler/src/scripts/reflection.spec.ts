import { amountWith } from '../test-support/run-scripts';

const script = `
using System.Reflection;
[AttributeUsage(AttributeTargets.Property)]
public class ShiftAttribute(int position, string prefix) : CaseObjectAttribute(prefix) {
  public int Position => position;
  public bool IsPaid { get; set; }
}
public class Shift : CaseObject { public decimal Factor { get; set; } public int Hours => 2; }
public abstract class Sheet : CaseObject {
  public decimal Rate { get; private set; } = 20;
  public int Positions() => GetType().GetProperties()
    .Select(property => property.GetCustomAttribute(typeof(ShiftAttribute)) as ShiftAttribute)
    .Where(shift => shift != null)
    .Sum(shift => shift.Position * (shift.IsPaid ? 10 : 1));
}
public class OwnSheet : Sheet {
  [Shift(-1, nameof(Early))] public Shift Early { get; } = new();
  [Shift(prefix: nameof(Late), position: +2, IsPaid = true)] public Shift Late { get; } = new() { Factor = 0.5m };
  [CaseFieldIgnore] public double Note => 1.5;
}
[CaseObject("Work")] public class Day : CaseObject { public DateTime Date { get; set; } }
public class LongDay : Day;
public static class Fields {
  public static object Read<T>(string field) where T : class, ICaseObject, new() => new T().GetValue(field);
}`;

const holds = (test) => `${test} ? 1 : 0`;
const names = (call) => `string.Join(" ", CaseObject.GetCaseFieldNames${call})`;

it.each([
  [holds(`${names('<OwnSheet>()')} == "EarlyFactor EarlyHours LateFactor LateHours Rate"`), '1'],
  [holds(`${names('<OwnSheet>(writeable: true)')} == "EarlyFactor LateFactor Rate"`), '1'],
  [holds(`${names('<OwnSheet>(false)')} == "Rate"`), '1'],
  [
    holds('CaseObject.GetCaseFieldName<LongDay>("Date") + new Day().GetCaseFieldName("Date") == "WorkDateWorkDate"'),
    '1',
  ],
  ['(decimal)Fields.Read<OwnSheet>("LateFactor")', '0.5'],
  [
    'var s = new OwnSheet(); s.SetValue("EarlyFactor", 3); s.SetValue("EarlyHours", 9); return s.Early.Factor / s.Early.Hours;',
    '1.5',
  ],
  ['new OwnSheet().GetObjects<Shift>().Count + new OwnSheet().GetObject<Shift>("Late").Factor', '2.5'],
  ['new OwnSheet().Positions()', '19'],
  [holds('typeof(OwnSheet).GetProperty("Note").GetValue(new OwnSheet()) is double'), '1'],
  [holds('typeof(OwnSheet).GetProperty("Late").GetCustomAttribute<CaseObjectAttribute>().Namespace == "Late"'), '1'],
  [
    holds('new LongDay().GetType() != typeof(Day) && 1m.GetType() == typeof(decimal) && typeof(int).Name == "Int32"'),
    '1',
  ],
])('%s is %s', (rule, expected) => expect(amountWith(script, rule)).toBe(expected));

it.each([
  ['new OwnSheet().GetValue("Note")', /OwnSheet has no case field Note/],
  ['new OwnSheet().SetValue("Rate", "x"); return 1;', /string cannot be cast to decimal/],
  ['typeof(DatePeriod).GetProperties().Length', /Only the properties of a script's class/],
])('%s fails', (rule, message) => expect(() => amountWith(script, rule)).toThrow(message));

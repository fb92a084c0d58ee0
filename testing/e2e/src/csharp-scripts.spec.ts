import { fact, openScenario, sharedPlatform } from '@wagewright/testing';

let platform;
beforeAll(async () => (platform = await sharedPlatform()));

const open = (rules, parts) => openScenario(platform, rules, parts);
const script = (name, functionTypes, code) => ({
  name,
  functionTypes,
  language: 'csharp',
  value: `using System;\nnamespace PayrollEngine.Client.Scripting.Function;\n${code}`,
});

describe('scripts in a payrun', () => {
  const scripts = [
    script(
      'Rates',
      ['WageType'],
      `public static class RateExtensions {
        public static decimal GetRate(this WageTypeValueFunction function, DatePeriod worked) {
          var field = worked.Start.DayOfWeek == DayOfWeek.Sunday ? "Bonus" : "HourlyRate";
          return (decimal)worked.TotalHours * function.CaseValue[field];
        }
      }`,
    ),
    script(
      'Country',
      ['Payrun'],
      `public partial class PayrunFunction {
        private CountryPayrun country;
        public CountryPayrun Country => country ??= new(this);
      }
      public partial class WageTypeValueFunction {
        private CountryWageType country;
        public new CountryWageType Country => country ??= new(this);
        [CaseValidateAction("Wrong", "The kind and the name do not matter")]
        public ActionValue Duplicate(ActionValue value) => value * 2;
        public decimal GetMarchClauseBonus(decimal limit) => Math.Min(CaseValue["Bonus"], limit);
      }
      public class CountryPayrun(PayrunFunction function) {
        protected PayrunFunction Function { get; } = function ?? throw new ArgumentNullException(nameof(function));
        public decimal GetSalary() { return Function.CaseValue["Salary"]; }
        public string Month => Function.PeriodStart.Date.ToString("yyyy-MM-dd");
        public int Year => DateTime.UtcNow.Year;
        public Plan Plan => Read<Plan>("Plans", "Basic");
        private T Read<T>(string lookup, string key) where T : class =>
          Function.GetLookup<T>(lookup, key) ?? throw new ScriptException($"No {{{key}}} in {string.Join("/", lookup)}");
        public Plan Missing => Read<Plan>("Plans", "Gold");
      }
      public class CountryWageType : CountryPayrun {
        public CountryWageType(WageTypeValueFunction function) : base(function) { }
        public decimal First => ((WageTypeValueFunction)Function).WageType[1];
        public PayrollValue CurrentMonthWage {
          get {
            var values = Function.GetCaseValues("Salary", "Level");
            return values["Salary"] * values["Level"];
          }
        }
      }
      public class Plan { public decimal Rate { get; set; } public int Days { get; set; } }
      public static class Tally { private static int count; public static int Next() => ++count; }`,
    ),
    { name: 'Tools', value: 'export const withRate = (amount: number, rate: number) => amount + amount * rate;' },
  ];
  const lookups = [
    {
      name: 'Plans',
      values: [
        { key: 'Basic', value: '{"Rate": 0.0765, "Days": 20}' },
        { key: 'Rate', value: '0.1' },
      ],
    },
  ];
  const facts = ['A', 'B'].flatMap((employee) => [
    fact(employee, 'Salary', '3000', '2026-01-01'),
    fact(employee, 'Level', '1', '2026-01-01'),
    fact(employee, 'Level', '0.5', '2026-04-16', { created: '2020-01-02' }),
    fact(employee, 'HourlyRate', '20.50', '2026-01-01'),
    fact(employee, 'Bonus', '30', '2026-04-05'),
  ]);
  const shift = (day) => `new DatePeriod(new DateTime(2026, 4, ${day}), new DateTime(2026, 4, ${day}).AddHours(7.5))`;
  const cases = [
    ['Country.GetSalary()', 3000],
    // 15 days at the full level, and 15 at half.
    ['Country.CurrentMonthWage', 2250],
    ['Country.First * Country.Plan.Rate + Country.Plan.Days', 249.5],
    ['Country.Month == "2026-04-01" && Country.Year == DateTime.UtcNow.Year ? 1 : 0', 1],
    [`this.GetRate(${shift(5)})`, 225],
    [`this.GetRate(${shift(6)})`, 153.75],
    [['Duplicate(^^Salary)'], 6000],
    [['GetMarchClauseBonus(^^Salary) + GetMarchClauseBonus(12.5)'], 42.5],
    [["withRate(^^Salary, ^#Plans('Rate')) + withRate(^^Bonus, 0)"], 3330],
    ['Tally.Next() + Tally.Next()', 3],
    ['SetEmployeeRuntimeValue("Plan", Country.Plan); return GetEmployeeRuntimeValue<Plan>("Plan").Rate * 100;', 7.65],
  ];

  let pay;
  beforeAll(async () => {
    const rules = Object.fromEntries(cases.map(([rule], index) => [`Case${index}`, rule]));
    const tenant = await open(rules, { employees: ['A', 'B'], facts, regulation: { scripts, lookups } });
    pay = await tenant.pay('2026-04');
  });

  it.each(cases.map((row, index) => [...row, index]))('%j is %s for each employee', (_, expected, index) => {
    expect([pay.A[`Case${index}`], pay.B[`Case${index}`]]).toEqual([expected, expected]);
  });

  it('names the script and its line in an error', async () => {
    const tenant = await open({ Pay: 'Country.Missing.Rate' }, { regulation: { scripts, lookups } });
    expect((await tenant.run('2026-01')).errorMessage).toMatch(/script Country, line 21: No \{Gold\} in Plans/);
  });

  it('does not let a catch pass over a limit', async () => {
    const Pay = 'try { for (var i = 0; i < 20000; i++) LogError("x"); } catch (Exception) { } return 5;';
    expect((await (await open({ Pay })).run('2026-01')).errorMessage).toMatch(/limit of 10000/);
  });

  it('refuses a faulty script on saving, and hides scripts from other regulations', async () => {
    const tenant = await open({ Pay: '1' }, { regulation: { scripts } });
    const faulty = script('Faulty', [], 'class Wrong { int Days => 1.5m; }');
    await expect(tenant.add({ regulations: [{ name: 'Next', scripts: [faulty] }] })).rejects.toThrow(
      /script Faulty, line 3, column 27: int is needed/,
    );
    const wageTypes = [{ wageTypeNumber: 5, name: 'Other', valueExpression: 'Tally.Next()' }];
    await expect(tenant.add({ regulations: [{ name: 'Next', wageTypes }] })).rejects.toThrow(/Tally is not known/);
  });
});

describe('rules of cases and relations', () => {
  const scripts = [
    script(
      'Limits',
      ['CaseChange'],
      `public partial class CaseChangeFunction {
        public void MinLimit(string field, int min) { if (GetValue(field) is int value && value < min) SetValue(field, min); }
        public void MaxLimit(string field, int max) { if (GetValue(field) as int? > max) Value[field] = max; }
      }`,
    ),
    script(
      'Checks',
      ['CaseValidate', 'CaseRelationValidate'],
      `public partial class CaseValidateFunction {
        [ActionIssue("TooLong", "(0) has more than (1) characters", 2)]
        public bool MaxLength(string field) {
          var text = GetValue(field) as string;
          if (text?.Length > 3) AddFieldAttributeIssue(field, "TooLong", text, 3);
          return !HasIssues();
        }

        [ActionIssue("BadNumber", "Not a registration number", 0)]
        public bool CheckRegistrationNumber(string field, string text) {
          if (string.IsNullOrWhiteSpace(text)) return true;
          try {
            new CheckDigit(11, 1, "0123456789", false).Check(text.RemoveFromStart("REG-").Replace(".", string.Empty));
            return true;
          } catch (CheckDigitException) {
            AddCaseAttributeIssue("BadNumber");
            return false;
          }
        }
      }
      public partial class CaseRelationValidateFunction {
        [ActionIssue("Told", "(0)", 1)] public void Tell(string text) => AddCaseAttributeIssue("Told", text);
      }`,
    ),
  ];
  const field = (name, valueType, more = {}) => ({ name, valueType, timeType: 'Period', ...more });
  const parent = {
    name: 'Parent',
    caseType: 'Employee',
    language: 'csharp',
    attributes: { Weight: 2 },
    fields: [field('Count', 'Integer', { attributes: { Unit: 'child' } }), field('Code', 'String')],
  };
  const child = { name: 'Child', caseType: 'Employee', fields: [field('Allowance', 'Money')] };
  const values = (entered) =>
    Object.entries(entered).map(([caseFieldName, value]) => ({ caseFieldName, value, start: '2026-01-01' }));

  /** Gives the stored values by field, or the messages of the issues. */
  async function openCases({ rules = {}, relation = null, lookups = [] }) {
    const caseRelations = relation
      ? [{ sourceCaseName: 'Parent', targetCaseName: 'Child', language: 'csharp', ...relation }]
      : [];
    const cases = [{ ...parent, ...rules }, child];
    const tenant = await open({}, { regulation: { scripts, cases, caseRelations, lookups } });
    const [[user], [employee], [payroll]] = await Promise.all(
      ['users', 'employees', 'payrolls'].map((name) => tenant.call('GET', `/${name}`)),
    );
    return async (entered) => {
      const relatedCases = relation ? [{ caseName: 'Child', values: values({ Allowance: '10' }) }] : [];
      const { status, body } = await tenant.request('POST', `/payrolls/${payroll.id}/cases`, {
        userId: user.id,
        employeeId: employee.id,
        divisionId: payroll.divisionId,
        case: { caseName: 'Parent', values: values(entered), relatedCases },
      });
      if (status !== 201) return JSON.stringify(body);
      return Object.fromEntries(body.values.map(({ caseFieldName, value }) => [caseFieldName, value]));
    };
  }

  it('call custom actions', async () => {
    const validateActions = ["MinLimit('Count', 1)", "MaxLimit('Count', 5)", "? MaxLength('Code')"];
    const enter = await openCases({ rules: { validateActions } });
    expect(await enter({ Count: '9', Code: 'abc' })).toEqual({ Count: '5', Code: 'abc' });
    expect(await enter({ Count: '-2', Code: 'ab' })).toEqual({ Count: '1', Code: 'ab' });
    expect(await enter({ Count: '3', Code: 'abcd' })).toContain('abcd has more than 3 characters');
  });

  it('check a digit, and take the message from the lookup Action', async () => {
    const enter = await openCases({
      rules: { validateActions: ["? CheckRegistrationNumber('Code', ^:Code)"] },
      lookups: [{ name: 'Action', values: [{ key: 'BadNumber', value: 'Look again' }] }],
    });
    // With radix 1, all digits add up to 1 more than a multiple of 11: 1 + 2 + 3 + 6 is 12.
    expect(await enter({ Count: '1', Code: 'REG-12.36' })).toMatchObject({ Code: 'REG-12.36' });
    expect(await enter({ Count: '1', Code: 'REG-12.37' })).toContain('Look again');
  });

  it('set and remove the attributes of a form', async () => {
    const validateActions = [
      "SetFieldStartReadOnly('Count')",
      "SetFieldEndPickerOpenMonth('Count')",
      "SetFieldMaxValue('Count', 7.5)",
      "SetFieldAttachmentMandatory('Count')",
      "HiddenField('Count')",
      "VisibleField('Count')",
    ];
    const validateExpression = `
      var names = new[] { "input.startReadOny", "input.endPickerOpen", "input.maxValue", "input.attachment", InputAttributes.Hidden };
      var seen = names.Select(name => GetCaseFieldAttribute("Count", name)).ToList();
      AddInfo("a", 1.50m); AddInfo("b", "x"); RemoveInfo("b");
      seen.Add(GetCaseAttribute<string>("input.editInfo") == "{\\"a\\":1.50}");
      RemoveInfo("a");
      seen.Add(GetCaseAttribute(InputAttributes.EditInfo) == null);
      seen.Add(RemoveCaseFieldAttribute("Count", "Unit") && !RemoveCaseFieldAttribute("Count", "Unit"));
      SetCaseAttribute("Parent", "Note", 1);
      seen.Add(RemoveCaseAttribute("Note") && RemoveCaseAttribute("Parent", "Weight"));
      seen.Add(DecimalType + GetValueSlots("Count").Count);
      AddCaseIssue(string.Join(" ", seen));`;
    const enter = await openCases({ rules: { validateActions, validateExpression } });
    expect(await enter({ Count: '1', Code: 'a' })).toContain('True month 7.5 mandatory False True True True True Dec0');
  });

  it('read both sides of a relation', async () => {
    const facts = [
      ['SourceValueIsWithin("Count", 1, 3) && !SourceValueIsWithin("Count", 4, 9)', 'True'],
      ['SourceValueEquals("Count", 3) && !SourceValueEquals("Code", "a")', 'True'],
      ['SourceValueContainsCsvToken("Code", "b") && !SourceValueContainsCsvToken("Code", "c")', 'True'],
      ['HasSourceField("Count") && !HasSourceField("Allowance") && !HasTargetField("Unknown")', 'True'],
      ['IsSourceFieldComplete("Count") && HasTargetStart("Allowance") && !HasTargetEnd("Allowance")', 'True'],
      ['SourceCaseCancellation || IsTargetFieldEmpty("Allowance") || !TargetFieldAvailable("Allowance")', 'False'],
      ['TargetPayrollValue["Allowance"] * GetSourceValue<int>("Count")', '30'],
      ['GetSourceCaseAttribute<int>("Weight") + GetSourceCaseFieldAttribute<string>("Count", "Unit")', '2child'],
      ['GetTargetValueType("Allowance") + GetTargetFieldNames()[0] + TargetCaseName', 'MoneyAllowanceChild'],
      ['GetSourcePeriod("Count").Start.Year', '2026'],
    ];
    const validateExpression = `Tell(string.Join(" ", ${facts.map(([rule]) => rule).join(', ')}));`;
    const enter = await openCases({ relation: { validateExpression } });
    expect(await enter({ Count: '3', Code: 'a,b' })).toContain(facts.map(([, expected]) => expected).join(' '));
  });

  it('write the target of a relation, also in TypeScript', async () => {
    const validateExpression = `
      initTargetValue('Allowance', 1);
      if (sourceValueIsWithin('Count', 1, 3)) setTargetValue('Allowance', getTargetValue('Allowance') * 1.1);`;
    const enter = await openCases({ relation: { language: 'typescript', validateExpression } });
    expect(await enter({ Count: '3', Code: 'a' })).toMatchObject({ Allowance: '11' });
  });
});

describe('case objects', () => {
  const scripts = [
    script(
      'Objects',
      [],
      `public class Terms : CaseObject {
        public decimal Level { get; set; } = 9;
        public decimal Bonus { get; set; } = 7;
        [CaseObject("Hourly")] public Tariff Tariff { get; } = new();
        [CaseFieldIgnore] public decimal Pay => Level * Tariff.Rate;
      }
      public class Tariff : CaseObject { public decimal Rate { get; set; } }
      public class Entry : CaseObject {
        public int Hours { get; set; } = 5;
        public int Breaks { get; set; } = 5;
        public decimal Days => (Hours - Breaks) / 8m;
      }`,
    ),
  ];

  it('are filled from stored values', async () => {
    const facts = [
      fact('A', 'Level', '1', '2026-01-01'),
      fact('A', 'Level', '0.5', '2026-04-16', { created: '2026-04-03' }),
      fact('A', 'HourlyRate', '20.50', '2026-01-01'),
    ];
    const atDay = (day) => `GetCaseObject<Terms>(GetCaseObjectValues<Terms>(), new DateTime(2026, 4, ${day})).Pay`;
    const rules = {
      Before: atDay(15),
      After: atDay(16),
      Raw: 'var terms = GetRawCaseObject<Terms>(PeriodEnd); return terms.Pay + terms.Bonus;',
      Entered: 'GetPeriodRawCaseObjects<Terms>([new(2026, 4, 3), new(2026, 4, 4)]).Sum(terms => terms.Level)',
    };
    const tenant = await open(rules, { facts, regulation: { scripts } });
    expect((await tenant.pay('2026-04')).A).toMatchObject({ Before: 20.5, After: 10.25, Raw: 17.25, Entered: 9.5 });
  });

  it('are read from and written to a change', async () => {
    const fields = Object.entries({ Hours: 'Integer', Breaks: 'Integer', Days: 'Decimal' }).map(
      ([name, valueType]) => ({ name, valueType, timeType: 'Period' }),
    );
    const validateExpression = `var entry = GetChangeCaseObject<Entry>(); entry.Hours++; SetChangeCaseObject(entry);
      AddCaseIssue($"{Value["Hours"]}, {Value["Breaks"]}, {Value["Days"]}");`;
    const cases = [{ name: 'Work', caseType: 'Employee', language: 'csharp', fields, validateExpression }];
    const tenant = await open({}, { regulation: { scripts, cases } });
    const change = fact('A', 'Hours', '11', '2026-01-01');
    await expect(tenant.enter({ ...change, case: { ...change.case, caseName: 'Work' } })).rejects.toThrow('12, 0, 1.5');
  });
});

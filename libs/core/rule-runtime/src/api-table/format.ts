/**
 * The script API is described once, as text in the notation below. A line at the margin declares a type, and the
 * indented lines after it are its members. Every line ends with `// its documentation`.
 *
 *     abstract class PayrollFunction : Function // ...
 *       int? EmployeeId // ...                                               target.employeeId
 *       string Forecast { get; set; } // ...                                 target.forecast = value
 *       CasePayrollValue GetCaseValue(string name, string slot = null) // ...   target.getCaseValue(name, slot)
 *       T GetCaseValue<T>(string name) => getCaseValueAs // ...              target.getCaseValueAs(type, name)
 *       object Value[string name] { get; set; } => getValue, setValue // ... target.setValue(name, value)
 *       action ActionValue Min(params ActionValue[] values) // ...           target.min(array)
 *     class DatePeriod // ...
 *       new(DateTime start, DateTime end) // ...                             new library.DatePeriod(start, end)
 *       new(DateTime? start, DateTime? end) => between // ...                library.DatePeriod.between(start, end)
 *       decimal this[int index] { get; set; } // ...                         target.get(index), target.set(index, value)
 *       static DatePeriod FromStart(DateTime start, TimeSpan duration) // ...   library.DatePeriod.fromStart(...)
 *       bool operator ==(DatePeriod left, DatePeriod right) => areEqual // ...  library.DatePeriod.areEqual(...)
 *       implicit operator string(DatePeriod period) => toText // ...         library.DatePeriod.toText(period)
 *     static class DecimalExtensions // ...
 *       decimal RoundTenth(this decimal value) // ...                        library.DecimalExtensions.roundTenth(value)
 *     enum Month { January = 1, February } // ...
 *
 * A member is implemented under its name in camel case, or under the name after `=>`, which operators, conversions and
 * named indexers must give. Overloads may share an implementation. The compiler passes every parameter by position: it
 * fills in defaults, and gathers `params` into one array. A generic method first gets one `TypeArgument` per type
 * parameter. An `out` parameter is a function to call with the value.
 *
 * Modifiers of a member, or of a type for all its members:
 * - `action`: listed in the action catalogue.
 * - `clocked`: gets the rule's clock, an `Instant`, before all other arguments. A property becomes a function.
 * - `erased`: gets no `TypeArgument`s.
 * - `native`: an instance member that is a function in the library, with the target as its first argument.
 * - `csharp`, `typescript`: exists in that notation only.
 */
export type ApiText = string;

/** `decimal?` is `Nullable` of `decimal`, and `string[]` is `Array` of `string`. */
export interface ApiTypeName {
  readonly name: string;
  readonly arguments: readonly ApiTypeName[];
}

export const apiModifiers = [
  'abstract',
  'static',
  'action',
  'clocked',
  'erased',
  'native',
  'csharp',
  'typescript',
] as const;
export type ApiModifier = (typeof apiModifiers)[number];

export interface ApiParameter {
  readonly name: string;
  readonly type: ApiTypeName;
  readonly mode: 'value' | 'this' | 'params' | 'out';
  /** As written: `null`, `default`, `true`, `-1`, `1.5m`, `"text"`, `','` or `Enum.Member`. */
  readonly defaultValue: string | null;
}

export interface ApiMember {
  readonly kind: 'property' | 'indexer' | 'method' | 'constructor' | 'operator' | 'implicit' | 'explicit';
  /** `this` for a type's own indexer, `new` for a constructor, the symbol for an operator. */
  readonly name: string;
  /** Its own and those it takes from its type. Constructors, operators and conversions are `static`. */
  readonly modifiers: ReadonlySet<ApiModifier>;
  readonly typeParameters: readonly string[];
  readonly parameters: readonly ApiParameter[];
  readonly type: ApiTypeName;
  /** `new` for a constructor that is the class's own. */
  readonly implementation: string;
  /** Null unless the property or indexer is writable. */
  readonly setter: string | null;
  /** The line as a C# author would read it, without our modifiers and mapping. */
  readonly signature: string;
  readonly doc: string;
}

export interface ApiType {
  readonly kind: 'class' | 'struct' | 'interface' | 'enum';
  readonly name: string;
  readonly modifiers: ReadonlySet<ApiModifier>;
  readonly typeParameters: readonly string[];
  /** The base class, if any, then the interfaces. */
  readonly bases: readonly ApiTypeName[];
  readonly members: readonly ApiMember[];
  readonly enumValues: ReadonlyMap<string, number>;
  readonly doc: string;
}

/** By type name: the class, or an object of functions, that implements the type. */
export type ApiLibrary = Readonly<Record<string, object>>;

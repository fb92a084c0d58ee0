export const reflectionApi = `
csharp native class object // Any value.
  Type GetType() // Of a script's object, a number, text, date or truth value.
csharp abstract class Attribute // The base of a script's own attributes.
  new() // For derived classes.
csharp class Type // What typeof and GetType give.
  string Name // Without its namespace.
  PropertyInfo[] GetProperties() // The public instance properties of a script's class, its own first.
  PropertyInfo GetProperty(string name) // One of them, or null.
  bool operator ==(Type left, Type right) => areEqual // Whether both are the same type.
  bool operator !=(Type left, Type right) => differ // Whether they differ.
csharp class PropertyInfo // A property of a script's class.
  string Name // Its name.
  Type PropertyType // Its type.
  bool CanWrite // Whether it has a setter.
  object GetValue(object obj) // Its value in an object.
  Attribute GetCustomAttribute(Type attributeType) // Its attribute of this class, or null.
  T GetCustomAttribute<T>() => getCustomAttributeAs // The same.
`;

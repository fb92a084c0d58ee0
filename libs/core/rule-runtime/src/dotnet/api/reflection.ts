export const reflectionApi = `
csharp native class object // Any value.
  Type GetType() // Of a script's object, a number, text, date or truth value.
csharp abstract class Attribute // The base of a script's own attributes.
  new() // For derived classes.
  static Attribute GetCustomAttribute(PropertyInfo element, Type attributeType) // A property's attribute of this class, or null.
csharp enum BindingFlags { Instance = 4, Public = 16 } // Which properties to list.
csharp class Type // What typeof and GetType give.
  string Name // Without its namespace.
  PropertyInfo[] GetProperties() // The public instance properties of a script's class, its own first.
  PropertyInfo[] GetProperties(BindingFlags bindingAttr) => getPropertiesWith // The same, for Public together with Instance.
  bool IsAssignableFrom(Type c) // Whether the other is this type, or a script's class derived from it.
  PropertyInfo GetProperty(string name) // One of them, or null.
  Attribute GetCustomAttribute(Type attributeType) // The class's attribute of this class, or null.
  T GetCustomAttribute<T>() => getCustomAttributeAs // The same.
  bool operator ==(Type left, Type right) => areEqual // Whether both are the same type.
  bool operator !=(Type left, Type right) => differ // Whether they differ.
csharp class PropertyInfo // A property of a script's class.
  string Name // Its name.
  Type PropertyType // Its type.
  bool CanWrite // Whether it has a setter.
  object GetValue(object obj, object[] index = null) // Its value in an object.
  void SetValue(object obj, object value) // Sets it; the type must be exact.
  bool IsDefined(Type attributeType, bool inherit = true) // Whether it has an attribute of this class.
  Attribute GetCustomAttribute(Type attributeType) // Its attribute of this class, or null.
  T GetCustomAttribute<T>() => getCustomAttributeAs // The same.
`;

export const jsonApi = `
csharp enum JsonValueKind { Undefined, Object, Array, String, Number, True, False, Null } // What a piece of JSON is.
csharp class JsonElement // JSON of any kind, from GetLookup or JsonSerializer. Attributes are never of this type.
  JsonValueKind ValueKind // Its kind.
  object GetValue() // Its content. Every number is a decimal.
  string GetString() // Its text; throws for another kind, as the following do.
  decimal GetDecimal() // Its number.
  double GetDouble() // Its number.
  int GetInt32() // Its whole number.
  bool GetBoolean() // Its truth value.
  DateTime GetDateTime() // The date in its text.
  JsonElement GetProperty(string propertyName) // A property of an object.
  bool TryGetProperty(string propertyName, out JsonElement value) // Whether the object has the property, and its value.
  IEnumerable<JsonElement> EnumerateArray() // The items of an array.
  IEnumerable<JsonProperty> EnumerateObject() // The properties of an object.
  string GetRawText() // As compact JSON.
csharp class JsonProperty // A property of a JSON object.
  string Name // Its name.
  JsonElement Value // Its value.
`;

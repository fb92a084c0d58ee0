export const olderActionsApi = `
csharp static class OlderActions // What actions in the older form are translated to.
  bool? Holds(string test, params ActionValue[] values) // Whether the first value passes the test with the others. Null if one is missing.
  string Demand(string subject, string test, params ActionValue[] values) // The message for a failed test.
  void Skipped(string message) // Warns of an action that was left out.
`;

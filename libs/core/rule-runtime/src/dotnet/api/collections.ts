export const collectionsApi = `
csharp interface IEnumerable<T> // A sequence, for foreach and LINQ.
csharp interface IOrderedEnumerable<T> : IEnumerable<T> // A sorted sequence.
csharp interface IGrouping<TKey, T> : IEnumerable<T> // The items that share a key.
  TKey Key // What they share.

csharp interface ILookup<TKey, T> : IEnumerable<IGrouping<TKey, T>> // Groups by key.
  int Count // The number of groups.
  IEnumerable<T> this[TKey key] // The items of a key; none for an unknown one.
  bool Contains(TKey key) // Whether the key has items.
csharp native interface IReadOnlyCollection<T> : IEnumerable<T> // A list or set that is only read.
  int Count // The number of items.
csharp native interface IReadOnlyList<T> : IReadOnlyCollection<T> // A list that is only read.
  T this[int index] // The item at a position, from 0; throws outside the list.
csharp native interface ICollection<T> : IReadOnlyCollection<T> // A list or set.
  void Add(T item) // Adds an item.
  bool Remove(T item) // Removes the first equal item, if any.
  void Clear() // Removes all items.
  bool Contains(T item) // Whether it has an equal item.
csharp class HashSet<T> : ICollection<T> // Items without repeats, in the order added. ISet means the same.
  new() // An empty set.
  new(StringComparer comparer) => withComparer // An empty set of texts.
  new(IEnumerable<T> collection, StringComparer comparer = null) // The distinct items.
  bool Add(T item) // Adds an item, and tells whether it is new.
  void UnionWith(IEnumerable<T> other) // Adds these.
  void ExceptWith(IEnumerable<T> other) // Removes these.
  void IntersectWith(IEnumerable<T> other) // Keeps only these.
  bool Overlaps(IEnumerable<T> other) // Whether it has one of these.
csharp native interface IList<T> : ICollection<T>, IReadOnlyList<T> // Items by position.
  int Count // The number of items.
  T this[int index] { get; set; } // The item at a position, from 0; throws outside the list.
  void Add(T item) // Appends an item.
  void Insert(int index, T item) // Puts an item at a position.
  bool Remove(T item) // Removes the first equal item, if any.
  void RemoveAt(int index) // Removes the item at a position.
  void Clear() // Removes all items.
  bool Contains(T item) // Whether it has an equal item.
  int IndexOf(T item) // The position of the first equal item, or -1.
csharp native class Array<T> : IList<T> // Items by position, written T[].
  int Length => count // The number of items.
  T this[int index] { get; set; } // The item at a position, from 0; throws outside the array.
csharp static class Array // For arrays.
  T[] Empty<T>() // One without items.
  void Sort<T>(T[] array) // Puts its items in order.
  erased void Reverse<T>(T[] array) // Turns it round.
  erased int IndexOf<T>(T[] array, T value) // The position of the first equal item, or -1.
  erased bool Exists<T>(T[] array, Func<T, bool> match) // Whether an item matches.
csharp native class List<T> : IList<T> // Items by position.
  new() => create // An empty list.
  new(IEnumerable<T> collection) => create // A copy of the items.
  new(int capacity) => withCapacity // An empty list.
  void InsertRange(int index, IEnumerable<T> collection) // Puts the items at a position.
  List<T> GetRange(int index, int count) // A copy of some items.
  void RemoveRange(int index, int count) // Removes some items.
  int RemoveAll(Func<T, bool> match) // Removes the matches, and counts them.
  T Find(Func<T, bool> match, T defaultValue = default) // The first match, or the default.
  T FindLast(Func<T, bool> match, T defaultValue = default) // The last match, or the default.
  int FindIndex(Func<T, bool> match) // The position of the first match, or -1.
  List<T> FindAll(Func<T, bool> match) // The matches.
  bool TrueForAll(Func<T, bool> match) // Whether every item matches.
  erased List<R> ConvertAll<R>(Func<T, R> converter) // A value for each item.
  void Sort(Func<T, T, int> comparison) => sortBy // Puts its items in this order; equal ones keep theirs.
  IReadOnlyList<T> AsReadOnly() => asReadOnly // The list itself.
  void AddRange(IEnumerable<T> collection) // Appends the items.
  void Reverse() // Turns the list round.
  bool Exists(Func<T, bool> match) // Whether an item matches.
  void ForEach(Action<T> action) // Runs the action for each item.

csharp struct KeyValuePair<TKey, TValue> // An entry of a dictionary.
  new(TKey key, TValue value) // From its parts.
  TKey Key // Its key.
  TValue Value // Its value.
csharp class Dictionary<TKey, TValue> : IEnumerable<KeyValuePair<TKey, TValue>> // Values by key, in the order added. IDictionary and IReadOnlyDictionary mean the same.
  new() // An empty dictionary.
  new(int capacity) => withCapacity // An empty dictionary.
  new(StringComparer comparer) => withComparer // An empty dictionary with texts for keys.
  new(IEnumerable<KeyValuePair<TKey, TValue>> collection, StringComparer comparer = null) => copyOf // A copy of the entries.
  int Count // The number of entries.
  IList<TKey> Keys // A copy of the keys.
  IList<TValue> Values // A copy of the values.
  TValue this[TKey key] { get; set; } // The value of a key; reading an unknown key throws.
  TValue GetValueOrDefault(TKey key, TValue defaultValue = default) // The value of a key, or the default.
  bool TryGetValue(TKey key, out TValue value) // Whether the key is there, and its value.
  void Add(TKey key, TValue value) // Adds an entry; throws if the key is there.
  bool TryAdd(TKey key, TValue value) // Adds an entry unless the key is there.
  bool ContainsKey(TKey key) // Whether the key is there.
  bool ContainsValue(TValue value) // Whether the value is there.
  bool Remove(TKey key) // Removes an entry, if any.
  void Clear() // Removes all entries.

csharp erased static class Enumerable // LINQ.
  IEnumerable<int> Range(int start, int count) // So many whole numbers from the start.
  IEnumerable<T> Repeat<T>(T element, int count) // One item so many times.
  IEnumerable<T> Empty<T>() // No items.
  IEnumerable<T> AsEnumerable<T>(this IEnumerable<T> source) // The sequence itself.
  IEnumerable<T> Where<T>(this IEnumerable<T> source, Func<T, bool> predicate) // The items that match.
  IEnumerable<T> Where<T>(this IEnumerable<T> source, Func<T, int, bool> predicate) // The items that match, with their position.
  IEnumerable<R> Select<T, R>(this IEnumerable<T> source, Func<T, R> selector) // A value for each item.
  IEnumerable<R> Select<T, R>(this IEnumerable<T> source, Func<T, int, R> selector) // A value for each item and its position.
  IEnumerable<R> SelectMany<T, R>(this IEnumerable<T> source, Func<T, IEnumerable<R>> selector) // The values of all items in one sequence.
  IEnumerable<R> SelectMany<T, C, R>(this IEnumerable<T> source, Func<T, IEnumerable<C>> collectionSelector, Func<T, C, R> resultSelector) => selectManyWith // A value for each part of each item.
  IEnumerable<R> Zip<T, U, R>(this IEnumerable<T> first, IEnumerable<U> second, Func<T, U, R> resultSelector) // A value for each pair at one position.
  IEnumerable<R> Join<T, U, K, R>(this IEnumerable<T> outer, IEnumerable<U> inner, Func<T, K> outerKeySelector, Func<U, K> innerKeySelector, Func<T, U, R> resultSelector) // A value for each pair with one key.
  IEnumerable<T> SkipWhile<T>(this IEnumerable<T> source, Func<T, bool> predicate) // From the first item that does not match.
  IEnumerable<T> TakeWhile<T>(this IEnumerable<T> source, Func<T, bool> predicate) // Until the first item that does not match.
  IEnumerable<T> SkipLast<T>(this IEnumerable<T> source, int count) // Without the last items.
  IEnumerable<T> Prepend<T>(this IEnumerable<T> source, T element) // With one more item in front.
  IEnumerable<T> Skip<T>(this IEnumerable<T> source, int count) // Without the first items.
  IEnumerable<T> Take<T>(this IEnumerable<T> source, int count) // Only the first items.
  IEnumerable<T> TakeLast<T>(this IEnumerable<T> source, int count) // Only the last items.
  IEnumerable<T> Append<T>(this IEnumerable<T> source, T element) // With one more item.
  IEnumerable<T> Concat<T>(this IEnumerable<T> first, IEnumerable<T> second) // One after the other.
  IEnumerable<T> Reverse<T>(this IEnumerable<T> source) // Last item first.
  IEnumerable<T> Distinct<T>(this IEnumerable<T> source, StringComparer comparer = null) // Without repeats.
  IEnumerable<T> Union<T>(this IEnumerable<T> first, IEnumerable<T> second) // The distinct items of both.
  IEnumerable<T> Intersect<T>(this IEnumerable<T> first, IEnumerable<T> second) // The distinct items that both have.
  IEnumerable<T> Except<T>(this IEnumerable<T> first, IEnumerable<T> second) // The distinct items that only the first has.
  IEnumerable<T> DistinctBy<T, K>(this IEnumerable<T> source, Func<T, K> keySelector) // The first item of each key.
  IEnumerable<T> DefaultIfEmpty<T>(this IEnumerable<T> source, T defaultValue = default) // The items, or else just the default.
  IEnumerable<IGrouping<K, T>> GroupBy<T, K>(this IEnumerable<T> source, Func<T, K> keySelector) // A group per key, in the order first seen.
  IEnumerable<IGrouping<K, V>> GroupBy<T, K, V>(this IEnumerable<T> source, Func<T, K> keySelector, Func<T, V> elementSelector) // Groups of values.
  IEnumerable<R> GroupBy<T, K, R>(this IEnumerable<T> source, Func<T, K> keySelector, Func<K, IEnumerable<T>, R> resultSelector) => groupInto // A value for each group.
  ILookup<K, T> ToLookup<T, K>(this IEnumerable<T> source, Func<T, K> keySelector) // Groups to look up by key.
  ILookup<K, V> ToLookup<T, K, V>(this IEnumerable<T> source, Func<T, K> keySelector, Func<T, V> elementSelector) // Groups of values to look up by key.
  HashSet<T> ToHashSet<T>(this IEnumerable<T> source, StringComparer comparer = null) // The items as a set.
  List<T> ToList<T>(this IEnumerable<T> source) // The items as a list.
  T[] ToArray<T>(this IEnumerable<T> source) => toList // The items as an array.
  Dictionary<K, T> ToDictionary<T, K>(this IEnumerable<T> source, Func<T, K> keySelector) // The items by key; a repeated key throws.
  Dictionary<K, V> ToDictionary<T, K, V>(this IEnumerable<T> source, Func<T, K> keySelector, Func<T, V> elementSelector, StringComparer comparer = null) // Values by key; a repeated key throws.
  bool Any<T>(this IEnumerable<T> source) // Whether there is an item.
  bool Any<T>(this IEnumerable<T> source, Func<T, bool> predicate) // Whether an item matches.
  bool All<T>(this IEnumerable<T> source, Func<T, bool> predicate) // Whether every item matches.
  bool Contains<T>(this IEnumerable<T> source, T value) // Whether it has an equal item.
  bool Contains(this IEnumerable<string> source, string value, StringComparer comparer) => containsText // Whether it has such a text.
  bool SequenceEqual<T>(this IEnumerable<T> first, IEnumerable<T> second) // Whether both have equal items in one order.
  int Count<T>(this IEnumerable<T> source) // The number of items.
  int Count<T>(this IEnumerable<T> source, Func<T, bool> predicate) // The number of matches.
  T First<T>(this IEnumerable<T> source) // The first item; throws without one.
  T First<T>(this IEnumerable<T> source, Func<T, bool> predicate) // The first match; throws without one.
  T FirstOrDefault<T>(this IEnumerable<T> source, T defaultValue = default) // The first item, or the default.
  T FirstOrDefault<T>(this IEnumerable<T> source, Func<T, bool> predicate, T defaultValue = default) => firstMatchOrDefault // The first match, or the default.
  T Last<T>(this IEnumerable<T> source) // The last item; throws without one.
  T Last<T>(this IEnumerable<T> source, Func<T, bool> predicate) // The last match; throws without one.
  T LastOrDefault<T>(this IEnumerable<T> source, T defaultValue = default) // The last item, or the default.
  T LastOrDefault<T>(this IEnumerable<T> source, Func<T, bool> predicate, T defaultValue = default) => lastMatchOrDefault // The last match, or the default.
  T Single<T>(this IEnumerable<T> source) // The only item; throws unless there is one.
  T Single<T>(this IEnumerable<T> source, Func<T, bool> predicate) // The only match; throws unless there is one.
  T SingleOrDefault<T>(this IEnumerable<T> source, T defaultValue = default) // The only item, or the default; throws for several.
  T SingleOrDefault<T>(this IEnumerable<T> source, Func<T, bool> predicate, T defaultValue = default) => singleMatchOrDefault // The only match, or the default; throws for several.
  T ElementAt<T>(this IEnumerable<T> source, int index) // The item at a position, from 0.
  T ElementAtOrDefault<T>(this IEnumerable<T> source, int index, T defaultValue = default) // The item at a position, or the default.
  T Aggregate<T>(this IEnumerable<T> source, Func<T, T, T> func) => reduce // Folds the items into the first; throws without one.
  A Aggregate<T, A>(this IEnumerable<T> source, A seed, Func<A, T, A> func) // Folds the items into one value.
  decimal Sum(this IEnumerable<decimal> source) => sumDecimals // The total; 0 without items.
  decimal? Sum(this IEnumerable<decimal?> source) => sumDecimals // The total, skipping nulls.
  int Sum(this IEnumerable<int> source) => sumInts // The total; overflow throws.
  int? Sum(this IEnumerable<int?> source) => sumInts // The total, skipping nulls.
  double Sum(this IEnumerable<double> source) => sumDoubles // The total; 0 without items.
  long Sum(this IEnumerable<long> source) => sumLongs // The total; overflow throws.
  decimal Sum<T>(this IEnumerable<T> source, Func<T, decimal> selector) => sumDecimals // The total; 0 without items.
  decimal? Sum<T>(this IEnumerable<T> source, Func<T, decimal?> selector) => sumDecimals // The total, skipping nulls.
  int Sum<T>(this IEnumerable<T> source, Func<T, int> selector) => sumInts // The total; overflow throws.
  int? Sum<T>(this IEnumerable<T> source, Func<T, int?> selector) => sumInts // The total, skipping nulls.
  double Sum<T>(this IEnumerable<T> source, Func<T, double> selector) => sumDoubles // The total; 0 without items.
  double? Sum<T>(this IEnumerable<T> source, Func<T, double?> selector) => sumDoubles // The total, skipping nulls.
  long Sum<T>(this IEnumerable<T> source, Func<T, long> selector) => sumLongs // The total; overflow throws.
  decimal Average(this IEnumerable<decimal> source) => averageDecimals // The mean; throws without items.
  decimal? Average(this IEnumerable<decimal?> source) => averageDecimalsOrNull // The mean, skipping nulls.
  double Average(this IEnumerable<int> source) => averageNumbers // The mean; throws without items.
  double Average(this IEnumerable<double> source) => averageNumbers // The mean; throws without items.
  decimal Average<T>(this IEnumerable<T> source, Func<T, decimal> selector) => averageDecimals // The mean; throws without items.
  decimal? Average<T>(this IEnumerable<T> source, Func<T, decimal?> selector) => averageDecimalsOrNull // The mean, skipping nulls.
  double Average<T>(this IEnumerable<T> source, Func<T, int> selector) => averageNumbers // The mean; throws without items.
  double Average<T>(this IEnumerable<T> source, Func<T, double> selector) => averageNumbers // The mean; throws without items.
csharp static class Enumerable // LINQ.
  IOrderedEnumerable<T> OrderBy<T, K>(this IEnumerable<T> source, Func<T, K> keySelector, StringComparer comparer = null) // Sorted; equal keys keep their order.
  IOrderedEnumerable<T> OrderByDescending<T, K>(this IEnumerable<T> source, Func<T, K> keySelector, StringComparer comparer = null) // Sorted, greatest first.
  IOrderedEnumerable<T> ThenBy<T, K>(this IOrderedEnumerable<T> source, Func<T, K> keySelector, StringComparer comparer = null) // Ties sorted by another key.
  IOrderedEnumerable<T> ThenByDescending<T, K>(this IOrderedEnumerable<T> source, Func<T, K> keySelector, StringComparer comparer = null) // Ties sorted by another key, greatest first.
  T Min<T>(this IEnumerable<T> source) // The least item.
  T Max<T>(this IEnumerable<T> source) // The greatest item.
  R Min<T, R>(this IEnumerable<T> source, Func<T, R> selector) => minOf // The least value.
  R Max<T, R>(this IEnumerable<T> source, Func<T, R> selector) => maxOf // The greatest value.
  T MinBy<T, K>(this IEnumerable<T> source, Func<T, K> keySelector) // The first item with the least key.
  T MaxBy<T, K>(this IEnumerable<T> source, Func<T, K> keySelector) // The first item with the greatest key.
  IOrderedEnumerable<T> Order<T>(this IEnumerable<T> source) // Sorted by the items themselves.
  IOrderedEnumerable<T> OrderDescending<T>(this IEnumerable<T> source) // The same, greatest first.
  IEnumerable<T> OfType<T>(this IEnumerable<object> source) // The items of this type.
  IEnumerable<T> Cast<T>(this IEnumerable<object> source) // The items as this type; throws for any other.
  void Sort<T>(this List<T> list) // Puts a list's items in order.
`;

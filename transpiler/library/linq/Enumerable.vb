Namespace System.Linq
    <Lacks("Aggregate AggregateBy All Any Append AsEnumerable Average Cast Chunk Concat Contains Count CountBy DefaultIfEmpty Distinct DistinctBy ElementAt ElementAtOrDefault Empty Except ExceptBy First FirstOrDefault GroupBy GroupJoin Index InfiniteSequence Intersect IntersectBy Join Last LastOrDefault LeftJoin LongCount Max MaxBy Min MinBy OfType Order OrderBy OrderByDescending OrderDescending Prepend Range Repeat RightJoin Select SelectMany Sequence SequenceEqual Shuffle Single SingleOrDefault Skip SkipLast SkipWhile Sum Take TakeLast TakeWhile ThenBy ThenByDescending ToArray ToDictionary ToHashSet ToList ToLookup TryGetNonEnumeratedCount Union UnionBy Where Zip")>
    Public NotInheritable Class Enumerable
    End Class

    <Lacks("CreateOrderedEnumerable")>
    Public Interface IOrderedEnumerable(Of Out TElement)
        Inherits IEnumerable(Of TElement), IEnumerable
    End Interface

    <Lacks("Key")>
    Public Interface IGrouping(Of Out TKey, Out TElement)
        Inherits IEnumerable(Of TElement), IEnumerable
    End Interface

    <Lacks("Contains Count Item")>
    Public Interface ILookup(Of TKey, TElement)
        Inherits IEnumerable(Of IGrouping(Of TKey, TElement)), IEnumerable
    End Interface
End Namespace

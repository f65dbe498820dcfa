Namespace System.Linq
    <Closures, Lacks("AsParallel AsQueryable InfiniteSequence Sequence Shuffle")>
    Public NotInheritable Class Enumerable
        <Extension> Public Shared Function Aggregate(Of TSource)(source As IEnumerable(Of TSource), func As Func(Of TSource, TSource, TSource)) As TSource
        <Extension, Rust("aggregate_from")> Public Shared Function Aggregate(Of TSource, TAccumulate)(source As IEnumerable(Of TSource), seed As TAccumulate, func As Func(Of TAccumulate, TSource, TAccumulate)) As TAccumulate
        <Extension, Rust("aggregate_into")> Public Shared Function Aggregate(Of TSource, TAccumulate, TResult)(source As IEnumerable(Of TSource), seed As TAccumulate, func As Func(Of TAccumulate, TSource, TAccumulate), resultSelector As Func(Of TAccumulate, TResult)) As TResult
        <Extension> Public Shared Function Any(Of TSource)(source As IEnumerable(Of TSource)) As Boolean
        <Extension, Rust("any_where")> Public Shared Function Any(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As Boolean
        <Extension> Public Shared Function All(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As Boolean
        <Extension> Public Shared Function Append(Of TSource)(source As IEnumerable(Of TSource), element As TSource) As IEnumerable(Of TSource)
        <Extension> Public Shared Function Prepend(Of TSource)(source As IEnumerable(Of TSource), element As TSource) As IEnumerable(Of TSource)
        <Extension> Public Shared Function Average(source As IEnumerable(Of Integer)) As Double
        <Extension, Rust("average")> Public Shared Function Average(source As IEnumerable(Of Long)) As Double
        <Extension, Rust("mean")> Public Shared Function Average(source As IEnumerable(Of Single)) As Single
        <Extension, Rust("average")> Public Shared Function Average(source As IEnumerable(Of Double)) As Double
        <Extension, Rust("mean")> Public Shared Function Average(source As IEnumerable(Of Decimal)) As Decimal
        <Extension, Rust("mean")> Public Shared Function Average(source As IEnumerable(Of Integer?)) As Double?
        <Extension, Rust("mean")> Public Shared Function Average(source As IEnumerable(Of Long?)) As Double?
        <Extension, Rust("mean")> Public Shared Function Average(source As IEnumerable(Of Single?)) As Single?
        <Extension, Rust("mean")> Public Shared Function Average(source As IEnumerable(Of Double?)) As Double?
        <Extension, Rust("mean")> Public Shared Function Average(source As IEnumerable(Of Decimal?)) As Decimal?
        <Extension, Rust("average_of")> Public Shared Function Average(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Integer)) As Double
        <Extension, Rust("average_of")> Public Shared Function Average(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Long)) As Double
        <Extension, Rust("mean_of")> Public Shared Function Average(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Single)) As Single
        <Extension, Rust("average_of")> Public Shared Function Average(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Double)) As Double
        <Extension, Rust("mean_of")> Public Shared Function Average(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Decimal)) As Decimal
        <Extension, Rust("mean_of")> Public Shared Function Average(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Integer?)) As Double?
        <Extension, Rust("mean_of")> Public Shared Function Average(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Long?)) As Double?
        <Extension, Rust("mean_of")> Public Shared Function Average(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Single?)) As Single?
        <Extension, Rust("mean_of")> Public Shared Function Average(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Double?)) As Double?
        <Extension, Rust("mean_of")> Public Shared Function Average(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Decimal?)) As Decimal?
        <Extension, Rust("cast_each")> Public Shared Function Cast(Of TResult)(source As IEnumerable) As IEnumerable(Of TResult)
        <Extension> Public Shared Function Chunk(Of TSource)(source As IEnumerable(Of TSource), size As Integer) As IEnumerable(Of TSource())
        <Extension> Public Shared Function Concat(Of TSource)(first As IEnumerable(Of TSource), second As IEnumerable(Of TSource)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function Contains(Of TSource)(source As IEnumerable(Of TSource), value As TSource) As Boolean
        <Extension, Rust("contains_with")> Public Shared Function Contains(Of TSource)(source As IEnumerable(Of TSource), value As TSource, comparer As IEqualityComparer(Of TSource)) As Boolean
        <Extension> Public Shared Function AggregateBy(Of TSource, TKey, TAccumulate)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), seed As TAccumulate, func As Func(Of TAccumulate, TSource, TAccumulate), Optional keyComparer As IEqualityComparer(Of TKey) = Nothing) As IEnumerable(Of KeyValuePair(Of TKey, TAccumulate))
        <Extension, Rust("aggregate_by_seeded")> Public Shared Function AggregateBy(Of TSource, TKey, TAccumulate)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), seedSelector As Func(Of TKey, TAccumulate), func As Func(Of TAccumulate, TSource, TAccumulate), Optional keyComparer As IEqualityComparer(Of TKey) = Nothing) As IEnumerable(Of KeyValuePair(Of TKey, TAccumulate))
        <Extension> Public Shared Function CountBy(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), Optional keyComparer As IEqualityComparer(Of TKey) = Nothing) As IEnumerable(Of KeyValuePair(Of TKey, Integer))
        <Extension> Public Shared Function Count(Of TSource)(source As IEnumerable(Of TSource)) As Integer
        <Extension, Rust("count_where")> Public Shared Function Count(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As Integer
        <Extension> Public Shared Function TryGetNonEnumeratedCount(Of TSource)(source As IEnumerable(Of TSource), ByRef count As Integer) As Boolean
        <Extension> Public Shared Function LongCount(Of TSource)(source As IEnumerable(Of TSource)) As Long
        <Extension, Rust("long_count_where")> Public Shared Function LongCount(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As Long
        <Extension> Public Shared Function DefaultIfEmpty(Of TSource)(source As IEnumerable(Of TSource)) As IEnumerable(Of TSource)
        <Extension, Rust("default_if_empty_with")> Public Shared Function DefaultIfEmpty(Of TSource)(source As IEnumerable(Of TSource), defaultValue As TSource) As IEnumerable(Of TSource)
        <Extension> Public Shared Function Distinct(Of TSource)(source As IEnumerable(Of TSource)) As IEnumerable(Of TSource)
        <Extension, Rust("distinct_with")> Public Shared Function Distinct(Of TSource)(source As IEnumerable(Of TSource), comparer As IEqualityComparer(Of TSource)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function DistinctBy(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey)) As IEnumerable(Of TSource)
        <Extension, Rust("distinct_by_with")> Public Shared Function DistinctBy(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function ElementAt(Of TSource)(source As IEnumerable(Of TSource), index As Integer) As TSource
        <Extension, Unsupported> Public Shared Function ElementAt(Of TSource)(source As IEnumerable(Of TSource), index As Index) As TSource
        <Extension> Public Shared Function ElementAtOrDefault(Of TSource)(source As IEnumerable(Of TSource), index As Integer) As TSource
        <Extension, Unsupported> Public Shared Function ElementAtOrDefault(Of TSource)(source As IEnumerable(Of TSource), index As Index) As TSource
        <Extension> Public Shared Function AsEnumerable(Of TSource)(source As IEnumerable(Of TSource)) As IEnumerable(Of TSource)
        Public Shared Function Empty(Of TResult)() As IEnumerable(Of TResult)
        <Extension> Public Shared Function Except(Of TSource)(first As IEnumerable(Of TSource), second As IEnumerable(Of TSource)) As IEnumerable(Of TSource)
        <Extension, Rust("except_with")> Public Shared Function Except(Of TSource)(first As IEnumerable(Of TSource), second As IEnumerable(Of TSource), comparer As IEqualityComparer(Of TSource)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function ExceptBy(Of TSource, TKey)(first As IEnumerable(Of TSource), second As IEnumerable(Of TKey), keySelector As Func(Of TSource, TKey)) As IEnumerable(Of TSource)
        <Extension, Rust("except_by_with")> Public Shared Function ExceptBy(Of TSource, TKey)(first As IEnumerable(Of TSource), second As IEnumerable(Of TKey), keySelector As Func(Of TSource, TKey), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function First(Of TSource)(source As IEnumerable(Of TSource)) As TSource
        <Extension, Rust("first_where")> Public Shared Function First(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As TSource
        <Extension> Public Shared Function FirstOrDefault(Of TSource)(source As IEnumerable(Of TSource)) As TSource
        <Extension, Rust("first_or")> Public Shared Function FirstOrDefault(Of TSource)(source As IEnumerable(Of TSource), defaultValue As TSource) As TSource
        <Extension, Rust("first_or_default_where")> Public Shared Function FirstOrDefault(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As TSource
        <Extension, Rust("first_or_where")> Public Shared Function FirstOrDefault(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean), defaultValue As TSource) As TSource
        <Extension> Public Shared Function GroupBy(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey)) As IEnumerable(Of IGrouping(Of TKey, TSource))
        <Extension, Rust("group_by_with")> Public Shared Function GroupBy(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of IGrouping(Of TKey, TSource))
        <Extension, Rust("group_by_of")> Public Shared Function GroupBy(Of TSource, TKey, TElement)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), elementSelector As Func(Of TSource, TElement)) As IEnumerable(Of IGrouping(Of TKey, TElement))
        <Extension, Rust("group_by_into")> Public Shared Function GroupBy(Of TSource, TKey, TResult)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), resultSelector As Func(Of TKey, IEnumerable(Of TSource), TResult)) As IEnumerable(Of TResult)
        <Extension, Rust("group_by_of_with")> Public Shared Function GroupBy(Of TSource, TKey, TElement)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), elementSelector As Func(Of TSource, TElement), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of IGrouping(Of TKey, TElement))
        <Extension, Rust("group_by_into_with")> Public Shared Function GroupBy(Of TSource, TKey, TResult)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), resultSelector As Func(Of TKey, IEnumerable(Of TSource), TResult), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of TResult)
        <Extension, Rust("group_by_of_into")> Public Shared Function GroupBy(Of TSource, TKey, TElement, TResult)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), elementSelector As Func(Of TSource, TElement), resultSelector As Func(Of TKey, IEnumerable(Of TElement), TResult)) As IEnumerable(Of TResult)
        <Extension, Rust("group_by_of_into_with")> Public Shared Function GroupBy(Of TSource, TKey, TElement, TResult)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), elementSelector As Func(Of TSource, TElement), resultSelector As Func(Of TKey, IEnumerable(Of TElement), TResult), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of TResult)
        <Extension> Public Shared Function GroupJoin(Of TOuter, TInner, TKey, TResult)(outer As IEnumerable(Of TOuter), inner As IEnumerable(Of TInner), outerKeySelector As Func(Of TOuter, TKey), innerKeySelector As Func(Of TInner, TKey), resultSelector As Func(Of TOuter, IEnumerable(Of TInner), TResult)) As IEnumerable(Of TResult)
        <Extension, Rust("group_join_with")> Public Shared Function GroupJoin(Of TOuter, TInner, TKey, TResult)(outer As IEnumerable(Of TOuter), inner As IEnumerable(Of TInner), outerKeySelector As Func(Of TOuter, TKey), innerKeySelector As Func(Of TInner, TKey), resultSelector As Func(Of TOuter, IEnumerable(Of TInner), TResult), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of TResult)
        <Extension> Public Shared Function Index(Of TSource)(source As IEnumerable(Of TSource)) As IEnumerable(Of (Index As Integer, Item As TSource))
        <Extension> Public Shared Function Intersect(Of TSource)(first As IEnumerable(Of TSource), second As IEnumerable(Of TSource)) As IEnumerable(Of TSource)
        <Extension, Rust("intersect_with")> Public Shared Function Intersect(Of TSource)(first As IEnumerable(Of TSource), second As IEnumerable(Of TSource), comparer As IEqualityComparer(Of TSource)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function IntersectBy(Of TSource, TKey)(first As IEnumerable(Of TSource), second As IEnumerable(Of TKey), keySelector As Func(Of TSource, TKey)) As IEnumerable(Of TSource)
        <Extension, Rust("intersect_by_with")> Public Shared Function IntersectBy(Of TSource, TKey)(first As IEnumerable(Of TSource), second As IEnumerable(Of TKey), keySelector As Func(Of TSource, TKey), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function Join(Of TOuter, TInner, TKey, TResult)(outer As IEnumerable(Of TOuter), inner As IEnumerable(Of TInner), outerKeySelector As Func(Of TOuter, TKey), innerKeySelector As Func(Of TInner, TKey), resultSelector As Func(Of TOuter, TInner, TResult)) As IEnumerable(Of TResult)
        <Extension, Rust("join_with")> Public Shared Function Join(Of TOuter, TInner, TKey, TResult)(outer As IEnumerable(Of TOuter), inner As IEnumerable(Of TInner), outerKeySelector As Func(Of TOuter, TKey), innerKeySelector As Func(Of TInner, TKey), resultSelector As Func(Of TOuter, TInner, TResult), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of TResult)
        <Extension> Public Shared Function Last(Of TSource)(source As IEnumerable(Of TSource)) As TSource
        <Extension, Rust("last_where")> Public Shared Function Last(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As TSource
        <Extension> Public Shared Function LastOrDefault(Of TSource)(source As IEnumerable(Of TSource)) As TSource
        <Extension, Rust("last_or")> Public Shared Function LastOrDefault(Of TSource)(source As IEnumerable(Of TSource), defaultValue As TSource) As TSource
        <Extension, Rust("last_or_default_where")> Public Shared Function LastOrDefault(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As TSource
        <Extension, Rust("last_or_where")> Public Shared Function LastOrDefault(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean), defaultValue As TSource) As TSource
        <Extension> Public Shared Function LeftJoin(Of TOuter, TInner, TKey, TResult)(outer As IEnumerable(Of TOuter), inner As IEnumerable(Of TInner), outerKeySelector As Func(Of TOuter, TKey), innerKeySelector As Func(Of TInner, TKey), resultSelector As Func(Of TOuter, TInner, TResult)) As IEnumerable(Of TResult)
        <Extension, Rust("left_join_with")> Public Shared Function LeftJoin(Of TOuter, TInner, TKey, TResult)(outer As IEnumerable(Of TOuter), inner As IEnumerable(Of TInner), outerKeySelector As Func(Of TOuter, TKey), innerKeySelector As Func(Of TInner, TKey), resultSelector As Func(Of TOuter, TInner, TResult), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of TResult)
        <Extension> Public Shared Function ToLookup(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey)) As ILookup(Of TKey, TSource)
        <Extension, Rust("to_lookup_with")> Public Shared Function ToLookup(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), comparer As IEqualityComparer(Of TKey)) As ILookup(Of TKey, TSource)
        <Extension, Rust("to_lookup_of")> Public Shared Function ToLookup(Of TSource, TKey, TElement)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), elementSelector As Func(Of TSource, TElement)) As ILookup(Of TKey, TElement)
        <Extension, Rust("to_lookup_of_with")> Public Shared Function ToLookup(Of TSource, TKey, TElement)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), elementSelector As Func(Of TSource, TElement), comparer As IEqualityComparer(Of TKey)) As ILookup(Of TKey, TElement)
        <Extension> Public Shared Function Max(source As IEnumerable(Of Integer)) As Integer
        <Extension, Rust("max")> Public Shared Function Max(source As IEnumerable(Of Long)) As Long
        <Extension, Rust("max")> Public Shared Function Max(source As IEnumerable(Of Integer?)) As Integer?
        <Extension, Rust("max")> Public Shared Function Max(source As IEnumerable(Of Long?)) As Long?
        <Extension, Rust("max")> Public Shared Function Max(source As IEnumerable(Of Double)) As Double
        <Extension, Rust("max")> Public Shared Function Max(source As IEnumerable(Of Double?)) As Double?
        <Extension, Rust("max")> Public Shared Function Max(source As IEnumerable(Of Single)) As Single
        <Extension, Rust("max")> Public Shared Function Max(source As IEnumerable(Of Single?)) As Single?
        <Extension, Rust("max")> Public Shared Function Max(source As IEnumerable(Of Decimal)) As Decimal
        <Extension, Rust("max")> Public Shared Function Max(source As IEnumerable(Of Decimal?)) As Decimal?
        <Extension, Rust("max")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource)) As TSource
        <Extension, Rust("max_with")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource), comparer As IComparer(Of TSource)) As TSource
        <Extension, Rust("max_of")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Integer)) As Integer
        <Extension, Rust("max_of")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Integer?)) As Integer?
        <Extension, Rust("max_of")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Long)) As Long
        <Extension, Rust("max_of")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Long?)) As Long?
        <Extension, Rust("max_of")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Single)) As Single
        <Extension, Rust("max_of")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Single?)) As Single?
        <Extension, Rust("max_of")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Double)) As Double
        <Extension, Rust("max_of")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Double?)) As Double?
        <Extension, Rust("max_of")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Decimal)) As Decimal
        <Extension, Rust("max_of")> Public Shared Function Max(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Decimal?)) As Decimal?
        <Extension, Rust("max_of")> Public Shared Function Max(Of TSource, TResult)(source As IEnumerable(Of TSource), selector As Func(Of TSource, TResult)) As TResult
        <Extension> Public Shared Function MaxBy(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey)) As TSource
        <Extension, Rust("max_by_with")> Public Shared Function MaxBy(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), comparer As IComparer(Of TKey)) As TSource
        <Extension> Public Shared Function Min(source As IEnumerable(Of Integer)) As Integer
        <Extension, Rust("min")> Public Shared Function Min(source As IEnumerable(Of Long)) As Long
        <Extension, Rust("min")> Public Shared Function Min(source As IEnumerable(Of Integer?)) As Integer?
        <Extension, Rust("min")> Public Shared Function Min(source As IEnumerable(Of Long?)) As Long?
        <Extension, Rust("min")> Public Shared Function Min(source As IEnumerable(Of Single)) As Single
        <Extension, Rust("min")> Public Shared Function Min(source As IEnumerable(Of Single?)) As Single?
        <Extension, Rust("min")> Public Shared Function Min(source As IEnumerable(Of Double)) As Double
        <Extension, Rust("min")> Public Shared Function Min(source As IEnumerable(Of Double?)) As Double?
        <Extension, Rust("min")> Public Shared Function Min(source As IEnumerable(Of Decimal)) As Decimal
        <Extension, Rust("min")> Public Shared Function Min(source As IEnumerable(Of Decimal?)) As Decimal?
        <Extension, Rust("min")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource)) As TSource
        <Extension, Rust("min_with")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource), comparer As IComparer(Of TSource)) As TSource
        <Extension, Rust("min_of")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Integer)) As Integer
        <Extension, Rust("min_of")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Integer?)) As Integer?
        <Extension, Rust("min_of")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Long)) As Long
        <Extension, Rust("min_of")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Long?)) As Long?
        <Extension, Rust("min_of")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Single)) As Single
        <Extension, Rust("min_of")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Single?)) As Single?
        <Extension, Rust("min_of")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Double)) As Double
        <Extension, Rust("min_of")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Double?)) As Double?
        <Extension, Rust("min_of")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Decimal)) As Decimal
        <Extension, Rust("min_of")> Public Shared Function Min(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Decimal?)) As Decimal?
        <Extension, Rust("min_of")> Public Shared Function Min(Of TSource, TResult)(source As IEnumerable(Of TSource), selector As Func(Of TSource, TResult)) As TResult
        <Extension> Public Shared Function MinBy(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey)) As TSource
        <Extension, Rust("min_by_with")> Public Shared Function MinBy(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), comparer As IComparer(Of TKey)) As TSource
        <Extension> Public Shared Function OfType(Of TResult)(source As IEnumerable) As IEnumerable(Of TResult)
        <Extension, Rust("sorted")> Public Shared Function Order(Of T)(source As IEnumerable(Of T)) As IOrderedEnumerable(Of T)
        <Extension, Rust("sorted_with")> Public Shared Function Order(Of T)(source As IEnumerable(Of T), comparer As IComparer(Of T)) As IOrderedEnumerable(Of T)
        <Extension> Public Shared Function OrderBy(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey)) As IOrderedEnumerable(Of TSource)
        <Extension, Rust("order_by_with")> Public Shared Function OrderBy(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), comparer As IComparer(Of TKey)) As IOrderedEnumerable(Of TSource)
        <Extension> Public Shared Function OrderDescending(Of T)(source As IEnumerable(Of T)) As IOrderedEnumerable(Of T)
        <Extension, Rust("order_descending_with")> Public Shared Function OrderDescending(Of T)(source As IEnumerable(Of T), comparer As IComparer(Of T)) As IOrderedEnumerable(Of T)
        <Extension> Public Shared Function OrderByDescending(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey)) As IOrderedEnumerable(Of TSource)
        <Extension, Rust("order_by_descending_with")> Public Shared Function OrderByDescending(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), comparer As IComparer(Of TKey)) As IOrderedEnumerable(Of TSource)
        <Extension> Public Shared Function ThenBy(Of TSource, TKey)(source As IOrderedEnumerable(Of TSource), keySelector As Func(Of TSource, TKey)) As IOrderedEnumerable(Of TSource)
        <Extension, Rust("then_by_with")> Public Shared Function ThenBy(Of TSource, TKey)(source As IOrderedEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), comparer As IComparer(Of TKey)) As IOrderedEnumerable(Of TSource)
        <Extension> Public Shared Function ThenByDescending(Of TSource, TKey)(source As IOrderedEnumerable(Of TSource), keySelector As Func(Of TSource, TKey)) As IOrderedEnumerable(Of TSource)
        <Extension, Rust("then_by_descending_with")> Public Shared Function ThenByDescending(Of TSource, TKey)(source As IOrderedEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), comparer As IComparer(Of TKey)) As IOrderedEnumerable(Of TSource)
        Public Shared Function Range(start As Integer, count As Integer) As IEnumerable(Of Integer)
        Public Shared Function Repeat(Of TResult)(element As TResult, count As Integer) As IEnumerable(Of TResult)
        <Extension> Public Shared Function Reverse(Of TSource)(source As IEnumerable(Of TSource)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function RightJoin(Of TOuter, TInner, TKey, TResult)(outer As IEnumerable(Of TOuter), inner As IEnumerable(Of TInner), outerKeySelector As Func(Of TOuter, TKey), innerKeySelector As Func(Of TInner, TKey), resultSelector As Func(Of TOuter, TInner, TResult)) As IEnumerable(Of TResult)
        <Extension, Rust("right_join_with")> Public Shared Function RightJoin(Of TOuter, TInner, TKey, TResult)(outer As IEnumerable(Of TOuter), inner As IEnumerable(Of TInner), outerKeySelector As Func(Of TOuter, TKey), innerKeySelector As Func(Of TInner, TKey), resultSelector As Func(Of TOuter, TInner, TResult), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of TResult)
        <Extension> Public Shared Function [Select](Of TSource, TResult)(source As IEnumerable(Of TSource), selector As Func(Of TSource, TResult)) As IEnumerable(Of TResult)
        <Extension, Rust("select_indexed")> Public Shared Function [Select](Of TSource, TResult)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Integer, TResult)) As IEnumerable(Of TResult)
        <Extension> Public Shared Function SelectMany(Of TSource, TResult)(source As IEnumerable(Of TSource), selector As Func(Of TSource, IEnumerable(Of TResult))) As IEnumerable(Of TResult)
        <Extension, Rust("select_many_indexed")> Public Shared Function SelectMany(Of TSource, TResult)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Integer, IEnumerable(Of TResult))) As IEnumerable(Of TResult)
        <Extension, Rust("select_many_indexed_with")> Public Shared Function SelectMany(Of TSource, TCollection, TResult)(source As IEnumerable(Of TSource), collectionSelector As Func(Of TSource, Integer, IEnumerable(Of TCollection)), resultSelector As Func(Of TSource, TCollection, TResult)) As IEnumerable(Of TResult)
        <Extension, Rust("select_many_with")> Public Shared Function SelectMany(Of TSource, TCollection, TResult)(source As IEnumerable(Of TSource), collectionSelector As Func(Of TSource, IEnumerable(Of TCollection)), resultSelector As Func(Of TSource, TCollection, TResult)) As IEnumerable(Of TResult)
        <Extension> Public Shared Function SequenceEqual(Of TSource)(first As IEnumerable(Of TSource), second As IEnumerable(Of TSource)) As Boolean
        <Extension, Rust("sequence_equal_with")> Public Shared Function SequenceEqual(Of TSource)(first As IEnumerable(Of TSource), second As IEnumerable(Of TSource), comparer As IEqualityComparer(Of TSource)) As Boolean
        <Extension> Public Shared Function [Single](Of TSource)(source As IEnumerable(Of TSource)) As TSource
        <Extension, Rust("single_where")> Public Shared Function [Single](Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As TSource
        <Extension> Public Shared Function SingleOrDefault(Of TSource)(source As IEnumerable(Of TSource)) As TSource
        <Extension, Rust("single_or")> Public Shared Function SingleOrDefault(Of TSource)(source As IEnumerable(Of TSource), defaultValue As TSource) As TSource
        <Extension, Rust("single_or_default_where")> Public Shared Function SingleOrDefault(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As TSource
        <Extension, Rust("single_or_where")> Public Shared Function SingleOrDefault(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean), defaultValue As TSource) As TSource
        <Extension> Public Shared Function Skip(Of TSource)(source As IEnumerable(Of TSource), count As Integer) As IEnumerable(Of TSource)
        <Extension> Public Shared Function SkipWhile(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As IEnumerable(Of TSource)
        <Extension, Rust("skip_while_indexed")> Public Shared Function SkipWhile(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Integer, Boolean)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function SkipLast(Of TSource)(source As IEnumerable(Of TSource), count As Integer) As IEnumerable(Of TSource)
        <Extension> Public Shared Function Sum(source As IEnumerable(Of Integer)) As Integer
        <Extension, Rust("sum")> Public Shared Function Sum(source As IEnumerable(Of Long)) As Long
        <Extension, Rust("sum")> Public Shared Function Sum(source As IEnumerable(Of Single)) As Single
        <Extension, Rust("sum")> Public Shared Function Sum(source As IEnumerable(Of Double)) As Double
        <Extension, Rust("sum")> Public Shared Function Sum(source As IEnumerable(Of Decimal)) As Decimal
        <Extension, Rust("sum")> Public Shared Function Sum(source As IEnumerable(Of Integer?)) As Integer?
        <Extension, Rust("sum")> Public Shared Function Sum(source As IEnumerable(Of Long?)) As Long?
        <Extension, Rust("sum")> Public Shared Function Sum(source As IEnumerable(Of Single?)) As Single?
        <Extension, Rust("sum")> Public Shared Function Sum(source As IEnumerable(Of Double?)) As Double?
        <Extension, Rust("sum")> Public Shared Function Sum(source As IEnumerable(Of Decimal?)) As Decimal?
        <Extension, Rust("sum_of")> Public Shared Function Sum(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Integer)) As Integer
        <Extension, Rust("sum_of")> Public Shared Function Sum(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Long)) As Long
        <Extension, Rust("sum_of")> Public Shared Function Sum(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Single)) As Single
        <Extension, Rust("sum_of")> Public Shared Function Sum(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Double)) As Double
        <Extension, Rust("sum_of")> Public Shared Function Sum(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Decimal)) As Decimal
        <Extension, Rust("sum_of")> Public Shared Function Sum(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Integer?)) As Integer?
        <Extension, Rust("sum_of")> Public Shared Function Sum(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Long?)) As Long?
        <Extension, Rust("sum_of")> Public Shared Function Sum(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Single?)) As Single?
        <Extension, Rust("sum_of")> Public Shared Function Sum(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Double?)) As Double?
        <Extension, Rust("sum_of")> Public Shared Function Sum(Of TSource)(source As IEnumerable(Of TSource), selector As Func(Of TSource, Decimal?)) As Decimal?
        <Extension> Public Shared Function Take(Of TSource)(source As IEnumerable(Of TSource), count As Integer) As IEnumerable(Of TSource)
        <Extension, Unsupported> Public Shared Function Take(Of TSource)(source As IEnumerable(Of TSource), range As Range) As IEnumerable(Of TSource)
        <Extension> Public Shared Function TakeWhile(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As IEnumerable(Of TSource)
        <Extension, Rust("take_while_indexed")> Public Shared Function TakeWhile(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Integer, Boolean)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function TakeLast(Of TSource)(source As IEnumerable(Of TSource), count As Integer) As IEnumerable(Of TSource)
        <Extension> Public Shared Function ToArray(Of TSource)(source As IEnumerable(Of TSource)) As TSource()
        <Extension> Public Shared Function ToList(Of TSource)(source As IEnumerable(Of TSource)) As List(Of TSource)
        <Extension> Public Shared Function ToDictionary(Of TKey, TValue)(source As IEnumerable(Of KeyValuePair(Of TKey, TValue))) As Dictionary(Of TKey, TValue)
        <Extension, Rust("to_dictionary")> Public Shared Function ToDictionary(Of TKey, TValue)(source As IEnumerable(Of (Key As TKey, Value As TValue))) As Dictionary(Of TKey, TValue)
        <Extension, Rust("to_dictionary_with")> Public Shared Function ToDictionary(Of TKey, TValue)(source As IEnumerable(Of KeyValuePair(Of TKey, TValue)), comparer As IEqualityComparer(Of TKey)) As Dictionary(Of TKey, TValue)
        <Extension, Rust("to_dictionary_with")> Public Shared Function ToDictionary(Of TKey, TValue)(source As IEnumerable(Of (Key As TKey, Value As TValue)), comparer As IEqualityComparer(Of TKey)) As Dictionary(Of TKey, TValue)
        <Extension, Rust("to_dictionary_by")> Public Shared Function ToDictionary(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey)) As Dictionary(Of TKey, TSource)
        <Extension, Rust("to_dictionary_by_with")> Public Shared Function ToDictionary(Of TSource, TKey)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), comparer As IEqualityComparer(Of TKey)) As Dictionary(Of TKey, TSource)
        <Extension, Rust("to_dictionary_of")> Public Shared Function ToDictionary(Of TSource, TKey, TElement)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), elementSelector As Func(Of TSource, TElement)) As Dictionary(Of TKey, TElement)
        <Extension, Rust("to_dictionary_of_with")> Public Shared Function ToDictionary(Of TSource, TKey, TElement)(source As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), elementSelector As Func(Of TSource, TElement), comparer As IEqualityComparer(Of TKey)) As Dictionary(Of TKey, TElement)
        <Extension> Public Shared Function ToHashSet(Of TSource)(source As IEnumerable(Of TSource)) As HashSet(Of TSource)
        <Extension, Rust("to_hash_set_with")> Public Shared Function ToHashSet(Of TSource)(source As IEnumerable(Of TSource), comparer As IEqualityComparer(Of TSource)) As HashSet(Of TSource)
        <Extension> Public Shared Function Union(Of TSource)(first As IEnumerable(Of TSource), second As IEnumerable(Of TSource)) As IEnumerable(Of TSource)
        <Extension, Rust("union_with")> Public Shared Function Union(Of TSource)(first As IEnumerable(Of TSource), second As IEnumerable(Of TSource), comparer As IEqualityComparer(Of TSource)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function UnionBy(Of TSource, TKey)(first As IEnumerable(Of TSource), second As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey)) As IEnumerable(Of TSource)
        <Extension, Rust("union_by_with")> Public Shared Function UnionBy(Of TSource, TKey)(first As IEnumerable(Of TSource), second As IEnumerable(Of TSource), keySelector As Func(Of TSource, TKey), comparer As IEqualityComparer(Of TKey)) As IEnumerable(Of TSource)
        <Extension, Rust("filter")> Public Shared Function Where(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Boolean)) As IEnumerable(Of TSource)
        <Extension, Rust("filter_indexed")> Public Shared Function Where(Of TSource)(source As IEnumerable(Of TSource), predicate As Func(Of TSource, Integer, Boolean)) As IEnumerable(Of TSource)
        <Extension> Public Shared Function Zip(Of TFirst, TSecond)(first As IEnumerable(Of TFirst), second As IEnumerable(Of TSecond)) As IEnumerable(Of (First As TFirst, Second As TSecond))
        <Extension, Rust("zip_into")> Public Shared Function Zip(Of TFirst, TSecond, TResult)(first As IEnumerable(Of TFirst), second As IEnumerable(Of TSecond), resultSelector As Func(Of TFirst, TSecond, TResult)) As IEnumerable(Of TResult)
        <Extension, Rust("zip_three")> Public Shared Function Zip(Of TFirst, TSecond, TThird)(first As IEnumerable(Of TFirst), second As IEnumerable(Of TSecond), third As IEnumerable(Of TThird)) As IEnumerable(Of (First As TFirst, Second As TSecond, Third As TThird))
    End Class

    <Lacks("CreateOrderedEnumerable")>
    Public Interface IOrderedEnumerable(Of Out TElement)
        Inherits IEnumerable(Of TElement), IEnumerable
    End Interface

    Public Interface IGrouping(Of Out TKey, Out TElement)
        Inherits IEnumerable(Of TElement), IEnumerable

        ReadOnly Property Key As TKey
    End Interface

    Public Interface ILookup(Of TKey, TElement)
        Inherits IEnumerable(Of IGrouping(Of TKey, TElement)), IEnumerable

        ReadOnly Property Count As Integer
        Default ReadOnly Property Item(key As TKey) As IEnumerable(Of TElement)
        Function Contains(key As TKey) As Boolean
    End Interface
End Namespace

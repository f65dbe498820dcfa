Namespace System
    <Rust("AnyArray"), Closures>
    <Lacks("AsMemory AsSpan CreateInstanceFromArrayType Initialize")>
    Public MustInherit Class Array
        Implements ICloneable, IList, ICollection, IEnumerable

        Public ReadOnly Property Length As Integer
        Public ReadOnly Property LongLength As Long
        Public ReadOnly Property Rank As Integer
        Public ReadOnly Property SyncRoot As Object
        Public ReadOnly Property IsReadOnly As Boolean
        Public ReadOnly Property IsFixedSize As Boolean
        Public ReadOnly Property IsSynchronized As Boolean
        Public Shared ReadOnly Property MaxLength As Integer

        Public Shared Function AsReadOnly(Of T)(array As T()) As ReadOnlyCollection(Of T)
        Public Shared Sub Resize(Of T)(ByRef array As T(), newSize As Integer)
        Public Shared Function CreateInstance(elementType As Type, length As Integer) As Array
        <Rust("create_instance_nd")> Public Shared Function CreateInstance(elementType As Type, ParamArray lengths As Integer()) As Array
        <Rust("create_instance_2d")> Public Shared Function CreateInstance(elementType As Type, length1 As Integer, length2 As Integer) As Array
        <Rust("create_instance_3d")> Public Shared Function CreateInstance(elementType As Type, length1 As Integer, length2 As Integer, length3 As Integer) As Array
        <Unsupported> Public Shared Function CreateInstance(elementType As Type, ParamArray lengths As Long()) As Array
        <Unsupported> Public Shared Function CreateInstance(elementType As Type, lengths As Integer(), lowerBounds As Integer()) As Array
        Public Shared Sub Copy(sourceArray As Array, destinationArray As Array, length As Integer)
        <Rust("copy_range")> Public Shared Sub Copy(sourceArray As Array, sourceIndex As Integer, destinationArray As Array, destinationIndex As Integer, length As Integer)
        <Unsupported> Public Shared Sub Copy(sourceArray As Array, destinationArray As Array, length As Long)
        <Unsupported> Public Shared Sub Copy(sourceArray As Array, sourceIndex As Long, destinationArray As Array, destinationIndex As Long, length As Long)
        <Rust("clear_all")> Public Shared Sub Clear(array As Array)
        <Rust("clear_range")> Public Shared Sub Clear(array As Array, index As Integer, length As Integer)
        Public Function GetLength(dimension As Integer) As Integer
        Public Function GetUpperBound(dimension As Integer) As Integer
        Public Function GetLowerBound(dimension As Integer) As Integer
        Public Function GetValue(index As Integer) As Object
        <Rust("get_value_nd")> Public Function GetValue(ParamArray indices As Integer()) As Object
        <Rust("get_value_2d")> Public Function GetValue(index1 As Integer, index2 As Integer) As Object
        <Rust("get_value_3d")> Public Function GetValue(index1 As Integer, index2 As Integer, index3 As Integer) As Object
        <Unsupported> Public Function GetValue(index As Long) As Object
        <Unsupported> Public Function GetValue(ParamArray indices As Long()) As Object
        <Unsupported> Public Function GetValue(index1 As Long, index2 As Long) As Object
        <Unsupported> Public Function GetValue(index1 As Long, index2 As Long, index3 As Long) As Object
        Public Sub SetValue(value As Object, index As Integer)
        <Rust("set_value_nd")> Public Sub SetValue(value As Object, ParamArray indices As Integer())
        <Rust("set_value_2d")> Public Sub SetValue(value As Object, index1 As Integer, index2 As Integer)
        <Rust("set_value_3d")> Public Sub SetValue(value As Object, index1 As Integer, index2 As Integer, index3 As Integer)
        <Unsupported> Public Sub SetValue(value As Object, index As Long)
        <Unsupported> Public Sub SetValue(value As Object, ParamArray indices As Long())
        <Unsupported> Public Sub SetValue(value As Object, index1 As Long, index2 As Long)
        <Unsupported> Public Sub SetValue(value As Object, index1 As Long, index2 As Long, index3 As Long)
        Public Function GetLongLength(dimension As Integer) As Long
        Public Function Clone() As Object
        Public Shared Function BinarySearch(Of T)(array As T(), value As T) As Integer
        <Rust("binary_search_object")> Public Shared Function BinarySearch(array As Array, value As Object) As Integer
        <Rust("binary_search_object_with")> Public Shared Function BinarySearch(array As Array, value As Object, comparer As IComparer) As Integer
        <Rust("binary_search_with")> Public Shared Function BinarySearch(Of T)(array As T(), value As T, comparer As IComparer(Of T)) As Integer
        <Rust("binary_search_object_within")> Public Shared Function BinarySearch(array As Array, index As Integer, length As Integer, value As Object) As Integer
        <Rust("binary_search_within")> Public Shared Function BinarySearch(Of T)(array As T(), index As Integer, length As Integer, value As T) As Integer
        <Rust("binary_search_object_within_with")> Public Shared Function BinarySearch(array As Array, index As Integer, length As Integer, value As Object, comparer As IComparer) As Integer
        <Rust("binary_search_within_with")> Public Shared Function BinarySearch(Of T)(array As T(), index As Integer, length As Integer, value As T, comparer As IComparer(Of T)) As Integer
        Public Shared Function ConvertAll(Of TInput, TOutput)(array As TInput(), converter As Converter(Of TInput, TOutput)) As TOutput()
        Public Sub CopyTo(array As Array, index As Integer)
        <Unsupported> Public Sub CopyTo(array As Array, index As Long)
        Public Shared Function Empty(Of T)() As T()
        Public Shared Function Exists(Of T)(array As T(), match As Predicate(Of T)) As Boolean
        Public Shared Sub Fill(Of T)(array As T(), value As T)
        <Rust("fill_range")> Public Shared Sub Fill(Of T)(array As T(), value As T, startIndex As Integer, count As Integer)
        Public Shared Function Find(Of T)(array As T(), match As Predicate(Of T)) As T
        Public Shared Function FindAll(Of T)(array As T(), match As Predicate(Of T)) As T()
        Public Shared Function FindIndex(Of T)(array As T(), match As Predicate(Of T)) As Integer
        <Rust("find_index_from")> Public Shared Function FindIndex(Of T)(array As T(), startIndex As Integer, match As Predicate(Of T)) As Integer
        <Rust("find_index_within")> Public Shared Function FindIndex(Of T)(array As T(), startIndex As Integer, count As Integer, match As Predicate(Of T)) As Integer
        Public Shared Function FindLast(Of T)(array As T(), match As Predicate(Of T)) As T
        Public Shared Function FindLastIndex(Of T)(array As T(), match As Predicate(Of T)) As Integer
        <Rust("find_last_index_from")> Public Shared Function FindLastIndex(Of T)(array As T(), startIndex As Integer, match As Predicate(Of T)) As Integer
        <Rust("find_last_index_within")> Public Shared Function FindLastIndex(Of T)(array As T(), startIndex As Integer, count As Integer, match As Predicate(Of T)) As Integer
        Public Shared Sub ForEach(Of T)(array As T(), action As Action(Of T))
        Public Shared Function IndexOf(Of T)(array As T(), value As T) As Integer
        <Rust("index_of_object")> Public Shared Function IndexOf(array As Array, value As Object) As Integer
        <Rust("index_of_object_from")> Public Shared Function IndexOf(array As Array, value As Object, startIndex As Integer) As Integer
        <Rust("index_of_from")> Public Shared Function IndexOf(Of T)(array As T(), value As T, startIndex As Integer) As Integer
        <Rust("index_of_object_within")> Public Shared Function IndexOf(array As Array, value As Object, startIndex As Integer, count As Integer) As Integer
        <Rust("index_of_within")> Public Shared Function IndexOf(Of T)(array As T(), value As T, startIndex As Integer, count As Integer) As Integer
        Public Shared Function LastIndexOf(Of T)(array As T(), value As T) As Integer
        <Rust("last_index_of_object")> Public Shared Function LastIndexOf(array As Array, value As Object) As Integer
        <Rust("last_index_of_object_from")> Public Shared Function LastIndexOf(array As Array, value As Object, startIndex As Integer) As Integer
        <Rust("last_index_of_from")> Public Shared Function LastIndexOf(Of T)(array As T(), value As T, startIndex As Integer) As Integer
        <Rust("last_index_of_object_within")> Public Shared Function LastIndexOf(array As Array, value As Object, startIndex As Integer, count As Integer) As Integer
        <Rust("last_index_of_within")> Public Shared Function LastIndexOf(Of T)(array As T(), value As T, startIndex As Integer, count As Integer) As Integer
        Public Shared Sub Reverse(Of T)(array As T())
        <Rust("reverse_objects")> Public Shared Sub Reverse(array As Array)
        <Rust("reverse_objects_range")> Public Shared Sub Reverse(array As Array, index As Integer, length As Integer)
        <Rust("reverse_range")> Public Shared Sub Reverse(Of T)(array As T(), index As Integer, length As Integer)
        Public Shared Sub Sort(Of T)(array As T())
        <Rust("sort_objects")> Public Shared Sub Sort(array As Array)
        <Rust("sort_object_pairs")> Public Shared Sub Sort(keys As Array, items As Array)
        <Rust("sort_objects_with")> Public Shared Sub Sort(array As Array, comparer As IComparer)
        <Rust("sort_pairs")> Public Shared Sub Sort(Of TKey, TValue)(keys As TKey(), items As TValue())
        <Rust("sort_with")> Public Shared Sub Sort(Of T)(array As T(), comparer As IComparer(Of T))
        <Rust("sort_by")> Public Shared Sub Sort(Of T)(array As T(), comparison As Comparison(Of T))
        <Rust("sort_objects_range")> Public Shared Sub Sort(array As Array, index As Integer, length As Integer)
        <Rust("sort_object_pairs_with")> Public Shared Sub Sort(keys As Array, items As Array, comparer As IComparer)
        <Rust("sort_range")> Public Shared Sub Sort(Of T)(array As T(), index As Integer, length As Integer)
        <Rust("sort_pairs_with")> Public Shared Sub Sort(Of TKey, TValue)(keys As TKey(), items As TValue(), comparer As IComparer(Of TKey))
        <Rust("sort_object_pairs_range")> Public Shared Sub Sort(keys As Array, items As Array, index As Integer, length As Integer)
        <Rust("sort_objects_range_with")> Public Shared Sub Sort(array As Array, index As Integer, length As Integer, comparer As IComparer)
        <Rust("sort_pairs_range")> Public Shared Sub Sort(Of TKey, TValue)(keys As TKey(), items As TValue(), index As Integer, length As Integer)
        <Rust("sort_range_with")> Public Shared Sub Sort(Of T)(array As T(), index As Integer, length As Integer, comparer As IComparer(Of T))
        <Rust("sort_object_pairs_range_with")> Public Shared Sub Sort(keys As Array, items As Array, index As Integer, length As Integer, comparer As IComparer)
        <Rust("sort_pairs_range_with")> Public Shared Sub Sort(Of TKey, TValue)(keys As TKey(), items As TValue(), index As Integer, length As Integer, comparer As IComparer(Of TKey))
        Public Shared Function TrueForAll(Of T)(array As T(), match As Predicate(Of T)) As Boolean
        Public Function GetEnumerator() As IEnumerator
        <Rust("copy_range")> Public Shared Sub ConstrainedCopy(sourceArray As Array, sourceIndex As Integer, destinationArray As Array, destinationIndex As Integer, length As Integer)
    End Class
End Namespace

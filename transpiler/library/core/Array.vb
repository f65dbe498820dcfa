Namespace System
    <Rust("AnyArray"), Lacks("AsReadOnly BinarySearch ConstrainedCopy ConvertAll CreateInstance CreateInstanceFromArrayType Exists Fill Find FindAll FindIndex FindLast FindLastIndex ForEach IndexOf Initialize LastIndexOf Reverse Sort TrueForAll")>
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

        Public Shared Sub Resize(Of T)(ByRef array As T(), newSize As Integer)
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
        Public Sub CopyTo(array As Array, index As Integer)
        <Unsupported> Public Sub CopyTo(array As Array, index As Long)
        Public Shared Function Empty(Of T)() As T()
        Public Function GetEnumerator() As IEnumerator
    End Class
End Namespace

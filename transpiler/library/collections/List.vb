Namespace System.Collections.Generic
    <Lacks("Add AddRange AsReadOnly BinarySearch Capacity Clear Contains ConvertAll CopyTo Count EnsureCapacity Exists Find FindAll FindIndex FindLast FindLastIndex ForEach GetEnumerator GetRange IndexOf Insert InsertRange Item LastIndexOf Remove RemoveAll RemoveAt RemoveRange Reverse Slice Sort ToArray TrimExcess TrueForAll")>
    Public Class List(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(capacity As Integer)
        <Unsupported> Public Sub New(collection As IEnumerable(Of T))
    End Class
End Namespace

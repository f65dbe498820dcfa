Namespace System
    <Rust("AnyArray"), Lacks("AsReadOnly BinarySearch Clear Clone ConstrainedCopy ConvertAll Copy CopyTo CreateInstance CreateInstanceFromArrayType Empty Exists Fill Find FindAll FindIndex FindLast FindLastIndex ForEach GetEnumerator GetLength GetLongLength GetLowerBound GetUpperBound GetValue IndexOf Initialize IsFixedSize IsReadOnly IsSynchronized LastIndexOf Length LongLength MaxLength Rank Resize Reverse SetValue Sort SyncRoot TrueForAll")>
    Public MustInherit Class Array
    End Class
End Namespace

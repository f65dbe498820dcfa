Namespace System
    <Lacks("Dispose")>
    Public Interface IDisposable
    End Interface

    <Lacks("Clone")>
    Public Interface ICloneable
    End Interface

    <Lacks("ToString")>
    Public Interface IFormattable
    End Interface

    <Lacks("GetFormat")>
    Public Interface IFormatProvider
    End Interface

    <Lacks("Equals")>
    Public Interface IEquatable(Of T)
    End Interface

    <Rust("IObjectComparable"), Lacks("CompareTo")>
    Public Interface IComparable
    End Interface

    <Lacks("CompareTo")>
    Public Interface IComparable(Of In T)
    End Interface
End Namespace

Namespace System.Collections
    <Rust("IObjectComparer"), Lacks("Compare")>
    Public Interface IComparer
    End Interface

    <Rust("IObjectEqualityComparer"), Lacks("Equals GetHashCode")>
    Public Interface IEqualityComparer
    End Interface

    <Rust("IObjectEnumerable"), Lacks("GetEnumerator")>
    Public Interface IEnumerable
    End Interface

    <Rust("IObjectEnumerator"), Lacks("Current MoveNext Reset")>
    Public Interface IEnumerator
    End Interface

    <Rust("IObjectCollection"), Lacks("CopyTo Count IsSynchronized SyncRoot")>
    Public Interface ICollection
        Inherits IEnumerable
    End Interface

    <Rust("IObjectList"), Lacks("Add Clear Contains IndexOf Insert IsFixedSize IsReadOnly Item Remove RemoveAt")>
    Public Interface IList
        Inherits ICollection, IEnumerable
    End Interface
End Namespace

Namespace System.Collections.Generic
    <Lacks("Compare")>
    Public Interface IComparer(Of In T)
    End Interface

    <Lacks("Equals GetHashCode")>
    Public Interface IEqualityComparer(Of In T)
    End Interface

    <Lacks("GetEnumerator")>
    Public Interface IEnumerable(Of Out T)
        Inherits IEnumerable
    End Interface

    <Lacks("Current")>
    Public Interface IEnumerator(Of Out T)
        Inherits IDisposable, IEnumerator
    End Interface

    <Lacks("Add Clear Contains CopyTo Count IsReadOnly Remove")>
    Public Interface ICollection(Of T)
        Inherits IEnumerable(Of T), IEnumerable
    End Interface

    <Lacks("IndexOf Insert Item RemoveAt")>
    Public Interface IList(Of T)
        Inherits ICollection(Of T), IEnumerable(Of T), IEnumerable
    End Interface

    <Lacks("Count")>
    Public Interface IReadOnlyCollection(Of Out T)
        Inherits IEnumerable(Of T), IEnumerable
    End Interface

    <Lacks("Item")>
    Public Interface IReadOnlyList(Of Out T)
        Inherits IReadOnlyCollection(Of T), IEnumerable(Of T), IEnumerable
    End Interface
End Namespace

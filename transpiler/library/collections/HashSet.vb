Namespace System.Collections.Generic
    <Lacks("Add Capacity Clear Comparer Contains CopyTo Count CreateSetComparer EnsureCapacity ExceptWith GetAlternateLookup GetEnumerator IntersectWith IsProperSubsetOf IsProperSupersetOf IsSubsetOf IsSupersetOf OnDeserialization Overlaps Remove RemoveWhere SetEquals SymmetricExceptWith TrimExcess TryGetAlternateLookup TryGetValue UnionWith")>
    Public Class HashSet(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(comparer As IEqualityComparer(Of T))
        <Unsupported> Public Sub New(capacity As Integer)
        <Unsupported> Public Sub New(collection As IEnumerable(Of T))
        <Unsupported> Public Sub New(collection As IEnumerable(Of T), comparer As IEqualityComparer(Of T))
        <Unsupported> Public Sub New(capacity As Integer, comparer As IEqualityComparer(Of T))
    End Class
End Namespace

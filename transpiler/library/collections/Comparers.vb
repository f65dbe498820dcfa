Namespace System.Collections.Generic
    Public MustInherit Class Comparer(Of T)
        Implements IComparer, IComparer(Of T)

        Protected Sub New()

        <Rust("natural")> Public Shared ReadOnly Property [Default] As Comparer(Of T)

        Public Shared Function Create(comparison As Comparison(Of T)) As Comparer(Of T)
        Public MustOverride Function Compare(x As T, y As T) As Integer
    End Class

    <Lacks("Create")>
    Public MustInherit Class EqualityComparer(Of T)
        Implements IEqualityComparer, IEqualityComparer(Of T)

        Protected Sub New()

        <Rust("natural")> Public Shared ReadOnly Property [Default] As EqualityComparer(Of T)

        <Rust("are_equal")> Public MustOverride Overloads Function Equals(x As T, y As T) As Boolean
        <Rust("hash_of")> Public MustOverride Overloads Function GetHashCode(obj As T) As Integer
    End Class
End Namespace

Namespace System.Collections
    <Rust("ObjectComparer")>
    <Lacks("GetObjectData")>
    Public NotInheritable Class Comparer
        Implements IComparer

        <Rust("natural")> Public Shared ReadOnly [Default] As Comparer

        <Rust("new_with_culture")> Public Sub New(culture As CultureInfo)

        Public Function Compare(a As Object, b As Object) As Integer
        Public Shared ReadOnly DefaultInvariant As Comparer
    End Class

    <Lacks("Inherits")>
    Public NotInheritable Class CaseInsensitiveComparer
        Implements IComparer

        Public Sub New()
        Public Sub New(culture As CultureInfo)

        <Rust("natural")> Public Shared ReadOnly Property [Default] As CaseInsensitiveComparer
        Public Shared ReadOnly Property DefaultInvariant As CaseInsensitiveComparer

        Public Function Compare(a As Object, b As Object) As Integer
    End Class
End Namespace

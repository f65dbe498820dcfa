Namespace System.Collections.Generic
    <Lacks("Compare Create Default")>
    Public MustInherit Class Comparer(Of T)
        <Unsupported> Protected Sub New()
    End Class

    <Lacks("Create Default")>
    Public MustInherit Class EqualityComparer(Of T)
        <Unsupported> Protected Sub New()
    End Class
End Namespace

Namespace System.Collections
    <Rust("ObjectComparer"), Lacks("Compare Default DefaultInvariant")>
    Public NotInheritable Class Comparer
        <Unsupported> Public Sub New(culture As CultureInfo)
    End Class
End Namespace

Namespace System.Collections.Generic
    <Rust("KeyValuePairs"), Lacks("Create")>
    Public NotInheritable Class KeyValuePair
    End Class

    <Lacks("Deconstruct Key Value")>
    Public Structure KeyValuePair(Of TKey, TValue)
        <Unsupported> Public Sub New(key As TKey, value As TValue)

        Public Overrides Function ToString() As String
    End Structure
End Namespace

Namespace System.Collections
    <Lacks("Deconstruct Key Value")>
    Public Structure DictionaryEntry
        <Unsupported> Public Sub New(key As Object, value As Object)

        Public Overrides Function ToString() As String
    End Structure
End Namespace

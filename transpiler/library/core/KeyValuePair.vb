Namespace System.Collections.Generic
    <Rust("KeyValuePairs")>
    Public NotInheritable Class KeyValuePair
        Public Shared Function Create(Of TKey, TValue)(key As TKey, value As TValue) As KeyValuePair(Of TKey, TValue)
    End Class

    Public Structure KeyValuePair(Of TKey, TValue)
        Public Sub New(key As TKey, value As TValue)

        Public ReadOnly Property Key As TKey
        Public ReadOnly Property Value As TValue

        Public Overrides Function ToString() As String
        Public Sub Deconstruct(ByRef key As TKey, ByRef value As TValue)
    End Structure
End Namespace

Namespace System.Collections
    Public Structure DictionaryEntry
        Public Sub New(key As Object, value As Object)

        Public Key As Object
        Public Value As Object

        Public Overrides Function ToString() As String
        Public Sub Deconstruct(ByRef key As Object, ByRef value As Object)
    End Structure
End Namespace

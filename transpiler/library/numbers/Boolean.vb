Namespace System
    <Lacks("TryFormat")>
    Public Structure [Boolean]
        Implements IComparable, IConvertible, IComparable(Of Boolean), IEquatable(Of Boolean)

        Public Shared ReadOnly TrueString As String
        Public Shared ReadOnly FalseString As String

        Public Function CompareTo(value As Boolean) As Integer
        Public Function CompareTo(obj As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As Boolean) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(value As String) As Boolean
        Public Shared Function TryParse(value As String, ByRef result As Boolean) As Boolean
    End Structure
End Namespace

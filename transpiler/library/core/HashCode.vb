Namespace System
    <Lacks("Add Combine ToHashCode")>
    Public Structure HashCode
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
    End Structure
End Namespace

Namespace System
    <Lacks("CompareTo Format GetName GetNames GetTypeCode GetUnderlyingType GetValues GetValuesAsUnderlyingType HasFlag IsDefined Parse TryParse")>
    Public MustInherit Class [Enum]
        Inherits ValueType

        <Unsupported> Protected Sub New()

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
    End Class
End Namespace

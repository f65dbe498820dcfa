Namespace System
    <Lacks("GetObjectData")>
    Public NotInheritable Class DBNull
        Public Shared ReadOnly Value As DBNull

        Public Function GetTypeCode() As TypeCode
        Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
    End Class
End Namespace

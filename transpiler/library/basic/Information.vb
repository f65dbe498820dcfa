Namespace Microsoft.VisualBasic
    Public Module Information
        Public Function Erl() As Integer
        Public Function Err() As ErrObject
        Public Function IsArray(VarName As Object) As Boolean
        Public Function IsDBNull(Expression As Object) As Boolean
        Public Function IsDate(Expression As Object) As Boolean
        Public Function IsError(Expression As Object) As Boolean
        Public Function IsNothing(Expression As Object) As Boolean
        Public Function IsNumeric(Expression As Object) As Boolean
        Public Function IsReference(Expression As Object) As Boolean
        Public Function LBound(Array As Array, Optional Rank As Integer = 1) As Integer
        Public Function QBColor(Color As Integer) As Integer
        Public Function RGB(Red As Integer, Green As Integer, Blue As Integer) As Integer
        Public Function SystemTypeName(VbName As String) As String
        Public Function TypeName(VarName As Object) As String
        Public Function UBound(Array As Array, Optional Rank As Integer = 1) As Integer
        Public Function VarType(VarName As Object) As VariantType
        Public Function VbTypeName(UrtName As String) As String
    End Module
End Namespace

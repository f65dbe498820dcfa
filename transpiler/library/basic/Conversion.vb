Namespace Microsoft.VisualBasic
    Public Module Conversion
        Public Function CTypeDynamic(Expression As Object, TargetType As Type) As Object
        Public Function CTypeDynamic(Of TargetType)(Expression As Object) As TargetType
        Public Function ErrorToString() As String
        Public Function ErrorToString(ErrorNumber As Integer) As String
        Public Function Fix(Number As Short) As Short
        Public Function Fix(Number As Integer) As Integer
        Public Function Fix(Number As Long) As Long
        Public Function Fix(Number As Double) As Double
        Public Function Fix(Number As Single) As Single
        Public Function Fix(Number As Decimal) As Decimal
        Public Function Fix(Number As Object) As Object
        Public Function Hex(Number As SByte) As String
        Public Function Hex(Number As Byte) As String
        Public Function Hex(Number As Short) As String
        Public Function Hex(Number As UShort) As String
        Public Function Hex(Number As Integer) As String
        Public Function Hex(Number As UInteger) As String
        Public Function Hex(Number As Long) As String
        Public Function Hex(Number As ULong) As String
        Public Function Hex(Number As Object) As String
        Public Function Int(Number As Short) As Short
        Public Function Int(Number As Integer) As Integer
        Public Function Int(Number As Long) As Long
        Public Function Int(Number As Double) As Double
        Public Function Int(Number As Single) As Single
        Public Function Int(Number As Decimal) As Decimal
        Public Function Int(Number As Object) As Object
        Public Function Oct(Number As SByte) As String
        Public Function Oct(Number As Byte) As String
        Public Function Oct(Number As Short) As String
        Public Function Oct(Number As UShort) As String
        Public Function Oct(Number As Integer) As String
        Public Function Oct(Number As UInteger) As String
        Public Function Oct(Number As Long) As String
        Public Function Oct(Number As ULong) As String
        Public Function Oct(Number As Object) As String
        Public Function Str(Number As Object) As String
        Public Function Val(InputStr As String) As Double
        Public Function Val(Expression As Char) As Integer
        Public Function Val(Expression As Object) As Double
    End Module
End Namespace

Namespace Microsoft.VisualBasic
    Public Module Conversion
        Public Function CTypeDynamic(Expression As Object, TargetType As Type) As Object
        <Rust("c_type_dynamic_to")> Public Function CTypeDynamic(Of TargetType)(Expression As Object) As TargetType
        Public Function ErrorToString() As String
        Public Function ErrorToString(ErrorNumber As Integer) As String
        <Rust("whole")> Public Function Fix(Number As Short) As Short
        <Rust("whole")> Public Function Fix(Number As Integer) As Integer
        <Rust("whole")> Public Function Fix(Number As Long) As Long
        <Rust("fix")> Public Function Fix(Number As Double) As Double
        <Rust("fix")> Public Function Fix(Number As Single) As Single
        <Rust("fix")> Public Function Fix(Number As Decimal) As Decimal
        Public Function Fix(Number As Object) As Object
        <Rust("hex")> Public Function Hex(Number As SByte) As String
        <Rust("hex")> Public Function Hex(Number As Byte) As String
        <Rust("hex")> Public Function Hex(Number As Short) As String
        <Rust("hex")> Public Function Hex(Number As UShort) As String
        <Rust("hex")> Public Function Hex(Number As Integer) As String
        <Rust("hex")> Public Function Hex(Number As UInteger) As String
        <Rust("hex")> Public Function Hex(Number As Long) As String
        <Rust("hex")> Public Function Hex(Number As ULong) As String
        Public Function Hex(Number As Object) As String
        <Rust("whole")> Public Function Int(Number As Short) As Short
        <Rust("whole")> Public Function Int(Number As Integer) As Integer
        <Rust("whole")> Public Function Int(Number As Long) As Long
        <Rust("int")> Public Function Int(Number As Double) As Double
        <Rust("int")> Public Function Int(Number As Single) As Single
        <Rust("int")> Public Function Int(Number As Decimal) As Decimal
        Public Function Int(Number As Object) As Object
        <Rust("oct")> Public Function Oct(Number As SByte) As String
        <Rust("oct")> Public Function Oct(Number As Byte) As String
        <Rust("oct")> Public Function Oct(Number As Short) As String
        <Rust("oct")> Public Function Oct(Number As UShort) As String
        <Rust("oct")> Public Function Oct(Number As Integer) As String
        <Rust("oct")> Public Function Oct(Number As UInteger) As String
        <Rust("oct")> Public Function Oct(Number As Long) As String
        <Rust("oct")> Public Function Oct(Number As ULong) As String
        Public Function Oct(Number As Object) As String
        Public Function Str(Number As Object) As String
        Public Function Val(InputStr As String) As Double
        Public Function Val(Expression As Char) As Integer
        Public Function Val(Expression As Object) As Double
    End Module
End Namespace

Namespace System.Drawing
    <Lacks("Add Ceiling Offset Round Subtract Truncate op_Addition op_Explicit op_Implicit op_Subtraction")>
    Public Structure Point
        Implements IEquatable(Of Point)

        Public Shared ReadOnly Empty As Point
        Public X As Integer
        Public Y As Integer

        Public Sub New(x As Integer, y As Integer)
        <Unsupported> Public Sub New(sz As Size)
        <Unsupported> Public Sub New(dw As Integer)

        Public ReadOnly Property IsEmpty As Boolean

        <Rust("equals_typed")> Public Overloads Function Equals(other As Point) As Boolean

        Public Shared Operator =(left As Point, right As Point) As Boolean
        Public Shared Operator <>(left As Point, right As Point) As Boolean
    End Structure
End Namespace

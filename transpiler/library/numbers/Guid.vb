Namespace System
    <Lacks("AllBitsSet CreateVersion7 TryFormat TryWriteBytes Variant Version")>
    Public Structure Guid
        Implements IComparable, IComparable(Of Guid), IEquatable(Of Guid), IFormattable

        Public Shared ReadOnly Empty As Guid

        <Rust("parse")> Public Sub New(g As String)
        <Rust("from_bytes")> Public Sub New(b As Byte())
        <Rust("from_groups")> Public Sub New(a As Integer, b As Short, c As Short, d As Byte())
        <Unsupported> Public Sub New(a As Integer, b As Short, c As Short, d As Byte, e As Byte, f As Byte, g As Byte, h As Byte, i As Byte, j As Byte, k As Byte)
        <Unsupported> Public Sub New(a As UInteger, b As UShort, c As UShort, d As Byte, e As Byte, f As Byte, g As Byte, h As Byte, i As Byte, j As Byte, k As Byte)
        Public Shared Function NewGuid() As Guid
        Public Shared Function Parse(input As String) As Guid
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As Guid
        Public Shared Function TryParse(input As String, ByRef result As Guid) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Guid) As Boolean
        Public Function ToByteArray() As Byte()
        <Unsupported> Public Function ToByteArray(bigEndian As Boolean) As Byte()

        Public Function CompareTo(value As Guid) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(o As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(g As Guid) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String

        Public Shared Operator =(left As Guid, right As Guid) As Boolean
        Public Shared Operator <>(left As Guid, right As Guid) As Boolean
        Public Shared Operator <(left As Guid, right As Guid) As Boolean
        Public Shared Operator <=(left As Guid, right As Guid) As Boolean
        Public Shared Operator >(left As Guid, right As Guid) As Boolean
        Public Shared Operator >=(left As Guid, right As Guid) As Boolean

        Public Shared Function ParseExact(input As String, format As String) As Guid
        Public Shared Function TryParseExact(input As String, format As String, ByRef result As Guid) As Boolean
    End Structure
End Namespace

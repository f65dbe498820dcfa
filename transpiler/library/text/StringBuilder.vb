Namespace System.Text
    <Lacks("GetChunks MaxCapacity")>
    Public NotInheritable Class StringBuilder
        Public Sub New()
        <Rust("with_capacity")> Public Sub New(capacity As Integer)
        Public Sub New(value As String)
        Public Sub New(value As String, capacity As Integer)
        <Unsupported> Public Sub New(capacity As Integer, maxCapacity As Integer)
        <Unsupported> Public Sub New(value As String, startIndex As Integer, length As Integer, capacity As Integer)

        Default Public Property Chars(index As Integer) As Char
        Public Property Capacity As Integer
        Public Property Length As Integer

        <Rust("append")> Public Function Append(value As String) As StringBuilder
        <Rust("append")> Public Function Append(value As Char) As StringBuilder
        <Rust("append")> Public Function Append(value As Char()) As StringBuilder
        <Rust("append")> Public Function Append(value As Boolean) As StringBuilder
        <Rust("append")> Public Function Append(value As SByte) As StringBuilder
        <Rust("append")> Public Function Append(value As Byte) As StringBuilder
        <Rust("append")> Public Function Append(value As Short) As StringBuilder
        <Rust("append")> Public Function Append(value As UShort) As StringBuilder
        <Rust("append")> Public Function Append(value As Integer) As StringBuilder
        <Rust("append")> Public Function Append(value As UInteger) As StringBuilder
        <Rust("append")> Public Function Append(value As Long) As StringBuilder
        <Rust("append")> Public Function Append(value As ULong) As StringBuilder
        <Rust("append")> Public Function Append(value As Single) As StringBuilder
        <Rust("append")> Public Function Append(value As Double) As StringBuilder
        <Rust("append")> Public Function Append(value As Decimal) As StringBuilder
        Public Function Append(value As Object) As StringBuilder
        <Rust("append_builder")> Public Function Append(value As StringBuilder) As StringBuilder
        <Rust("append_repeated")> Public Function Append(value As Char, repeatCount As Integer) As StringBuilder
        <Rust("append_part")> Public Function Append(value As String, startIndex As Integer, count As Integer) As StringBuilder
        <Rust("append_chars")> Public Function Append(value As Char(), startIndex As Integer, charCount As Integer) As StringBuilder
        <Unsupported> Public Function Append(value As StringBuilder, startIndex As Integer, count As Integer) As StringBuilder
        Public Function AppendFormat(format As String, ParamArray args As Object()) As StringBuilder
        <Rust("append_format_with_provider")> Public Function AppendFormat(provider As IFormatProvider, format As String, ParamArray args As Object()) As StringBuilder
        <Rust("append_join")> Public Function AppendJoin(Of T)(separator As String, values As IEnumerable(Of T)) As StringBuilder
        <Rust("append_join_array")> Public Function AppendJoin(separator As String, ParamArray values As String()) As StringBuilder
        <Rust("append_join_array")> Public Function AppendJoin(separator As String, ParamArray values As Object()) As StringBuilder
        <Rust("append_join")> Public Function AppendJoin(Of T)(separator As Char, values As IEnumerable(Of T)) As StringBuilder
        <Rust("append_join_array")> Public Function AppendJoin(separator As Char, ParamArray values As String()) As StringBuilder
        <Rust("append_join_array")> Public Function AppendJoin(separator As Char, ParamArray values As Object()) As StringBuilder
        Public Function AppendLine(value As String) As StringBuilder
        <Rust("append_blank_line")> Public Function AppendLine() As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As String) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As Char) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As Char()) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As Boolean) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As SByte) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As Byte) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As Short) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As UShort) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As Integer) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As UInteger) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As Long) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As ULong) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As Single) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As Double) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As Decimal) As StringBuilder
        <Rust("insert")> Public Function Insert(index As Integer, value As Object) As StringBuilder
        <Rust("insert_repeated")> Public Function Insert(index As Integer, value As String, count As Integer) As StringBuilder
        <Unsupported> Public Function Insert(index As Integer, value As Char(), startIndex As Integer, charCount As Integer) As StringBuilder
        Public Function Clear() As StringBuilder
        Public Sub CopyTo(sourceIndex As Integer, destination As Char(), destinationIndex As Integer, count As Integer)
        Public Function EnsureCapacity(capacity As Integer) As Integer
        <Rust("equals_builder")> Public Overloads Function Equals(sb As StringBuilder) As Boolean
        Public Function Remove(startIndex As Integer, length As Integer) As StringBuilder
        Public Function Replace(oldValue As String, newValue As String) As StringBuilder
        <Rust("replace_in_range")> Public Function Replace(oldValue As String, newValue As String, startIndex As Integer, count As Integer) As StringBuilder
        <Rust("replace_char")> Public Function Replace(oldChar As Char, newChar As Char) As StringBuilder
        <Rust("replace_char_in_range")> Public Function Replace(oldChar As Char, newChar As Char, startIndex As Integer, count As Integer) As StringBuilder
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(startIndex As Integer, length As Integer) As String
    End Class
End Namespace

Namespace System.Numerics
    <Lacks("Crc32C RoundUpToPowerOf2")>
    Public NotInheritable Class BitOperations
        <Rust("is_pow2")> Public Shared Function IsPow2(value As Integer) As Boolean
        <Rust("is_pow2")> Public Shared Function IsPow2(value As Long) As Boolean
        <Rust("is_pow2")> Public Shared Function IsPow2(value As UInteger) As Boolean
        <Rust("is_pow2")> Public Shared Function IsPow2(value As ULong) As Boolean
        <Rust("leading_zero_count")> Public Shared Function LeadingZeroCount(value As UInteger) As Integer
        <Rust("leading_zero_count")> Public Shared Function LeadingZeroCount(value As ULong) As Integer
        <Rust("log2")> Public Shared Function Log2(value As UInteger) As Integer
        <Rust("log2")> Public Shared Function Log2(value As ULong) As Integer
        <Rust("pop_count")> Public Shared Function PopCount(value As UInteger) As Integer
        <Rust("pop_count")> Public Shared Function PopCount(value As ULong) As Integer
        <Rust("rotate_left")> Public Shared Function RotateLeft(value As UInteger, offset As Integer) As UInteger
        <Rust("rotate_left")> Public Shared Function RotateLeft(value As ULong, offset As Integer) As ULong
        <Rust("rotate_right")> Public Shared Function RotateRight(value As UInteger, offset As Integer) As UInteger
        <Rust("rotate_right")> Public Shared Function RotateRight(value As ULong, offset As Integer) As ULong
        <Rust("trailing_zero_count")> Public Shared Function TrailingZeroCount(value As Integer) As Integer
        <Rust("trailing_zero_count")> Public Shared Function TrailingZeroCount(value As Long) As Integer
        <Rust("trailing_zero_count")> Public Shared Function TrailingZeroCount(value As UInteger) As Integer
        <Rust("trailing_zero_count")> Public Shared Function TrailingZeroCount(value As ULong) As Integer
    End Class
End Namespace

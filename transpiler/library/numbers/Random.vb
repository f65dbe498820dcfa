Namespace System
    <Lacks("Inherits GetHexString GetString Sample")>
    Public NotInheritable Class Random
        Public Sub New()
        Public Sub New(Seed As Integer)
        Public Shared ReadOnly Property [Shared] As Random

        Public Function [Next]() As Integer
        <Rust("next_below")> Public Function [Next](maxValue As Integer) As Integer
        <Rust("next_between")> Public Function [Next](minValue As Integer, maxValue As Integer) As Integer
        Public Function NextInt64() As Long
        <Rust("next_int64_below")> Public Function NextInt64(maxValue As Long) As Long
        <Rust("next_int64_between")> Public Function NextInt64(minValue As Long, maxValue As Long) As Long
        Public Sub NextBytes(buffer As Byte())
        Public Function NextDouble() As Double
        Public Function NextSingle() As Single
        Public Function GetItems(Of T)(choices As T(), length As Integer) As T()
        Public Sub Shuffle(Of T)(values As T())
    End Class
End Namespace

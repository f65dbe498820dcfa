Namespace System
    <Lacks("AddBytes")>
    Public Structure HashCode
        Public Shared Function Combine(Of T1)(value1 As T1) As Integer
        <Rust("combine_2")> Public Shared Function Combine(Of T1, T2)(value1 As T1, value2 As T2) As Integer
        <Rust("combine_3")> Public Shared Function Combine(Of T1, T2, T3)(value1 As T1, value2 As T2, value3 As T3) As Integer
        <Rust("combine_4")> Public Shared Function Combine(Of T1, T2, T3, T4)(value1 As T1, value2 As T2, value3 As T3, value4 As T4) As Integer
        <Rust("combine_5")> Public Shared Function Combine(Of T1, T2, T3, T4, T5)(value1 As T1, value2 As T2, value3 As T3, value4 As T4, value5 As T5) As Integer
        <Rust("combine_6")> Public Shared Function Combine(Of T1, T2, T3, T4, T5, T6)(value1 As T1, value2 As T2, value3 As T3, value4 As T4, value5 As T5, value6 As T6) As Integer
        <Rust("combine_7")> Public Shared Function Combine(Of T1, T2, T3, T4, T5, T6, T7)(value1 As T1, value2 As T2, value3 As T3, value4 As T4, value5 As T5, value6 As T6, value7 As T7) As Integer
        <Rust("combine_8")> Public Shared Function Combine(Of T1, T2, T3, T4, T5, T6, T7, T8)(value1 As T1, value2 As T2, value3 As T3, value4 As T4, value5 As T5, value6 As T6, value7 As T7, value8 As T8) As Integer
        Public Sub Add(Of T)(value As T)
        Public Sub Add(Of T)(value As T, comparer As IEqualityComparer(Of T))
        Public Function ToHashCode() As Integer
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
    End Structure
End Namespace

Namespace System
    <Rust("ValueTuple0"), Lacks("CompareTo")>
    Public Structure ValueTuple
        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As ValueTuple) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple1"), Lacks("CompareTo")>
    Public Structure ValueTuple(Of T1)
        Public Item1 As T1

        <Unsupported> Public Sub New(item1 As T1)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As ValueTuple(Of T1)) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple2"), Lacks("CompareTo")>
    Public Structure ValueTuple(Of T1, T2)
        Public Item1 As T1
        Public Item2 As T2

        <Unsupported> Public Sub New(item1 As T1, item2 As T2)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As (T1, T2)) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple3"), Lacks("CompareTo")>
    Public Structure ValueTuple(Of T1, T2, T3)
        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3

        <Unsupported> Public Sub New(item1 As T1, item2 As T2, item3 As T3)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As (T1, T2, T3)) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple4"), Lacks("CompareTo")>
    Public Structure ValueTuple(Of T1, T2, T3, T4)
        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3
        Public Item4 As T4

        <Unsupported> Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As (T1, T2, T3, T4)) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple5"), Lacks("CompareTo")>
    Public Structure ValueTuple(Of T1, T2, T3, T4, T5)
        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3
        Public Item4 As T4
        Public Item5 As T5

        <Unsupported> Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As (T1, T2, T3, T4, T5)) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple6"), Lacks("CompareTo")>
    Public Structure ValueTuple(Of T1, T2, T3, T4, T5, T6)
        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3
        Public Item4 As T4
        Public Item5 As T5
        Public Item6 As T6

        <Unsupported> Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As (T1, T2, T3, T4, T5, T6)) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple7"), Lacks("CompareTo")>
    Public Structure ValueTuple(Of T1, T2, T3, T4, T5, T6, T7)
        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3
        Public Item4 As T4
        Public Item5 As T5
        Public Item6 As T6
        Public Item7 As T7

        <Unsupported> Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6, item7 As T7)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As (T1, T2, T3, T4, T5, T6, T7)) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple8"), Lacks("CompareTo")>
    Public Structure ValueTuple(Of T1, T2, T3, T4, T5, T6, T7, TRest As Structure)
        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3
        Public Item4 As T4
        Public Item5 As T5
        Public Item6 As T6
        Public Item7 As T7
        Public Rest As TRest

        <Unsupported> Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6, item7 As T7, rest As TRest)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As ValueTuple(Of T1, T2, T3, T4, T5, T6, T7, TRest)) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure
End Namespace

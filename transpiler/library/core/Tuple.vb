Namespace System
    Public NotInheritable Class Tuple
    End Class

    <Rust("Tuple1"), Lacks("Item1")>
    Public Class Tuple(Of T1)
        <Unsupported> Public Sub New(item1 As T1)

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple2"), Lacks("Item1 Item2")>
    Public Class Tuple(Of T1, T2)
        <Unsupported> Public Sub New(item1 As T1, item2 As T2)

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple3"), Lacks("Item1 Item2 Item3")>
    Public Class Tuple(Of T1, T2, T3)
        <Unsupported> Public Sub New(item1 As T1, item2 As T2, item3 As T3)

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple4"), Lacks("Item1 Item2 Item3 Item4")>
    Public Class Tuple(Of T1, T2, T3, T4)
        <Unsupported> Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4)

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple5"), Lacks("Item1 Item2 Item3 Item4 Item5")>
    Public Class Tuple(Of T1, T2, T3, T4, T5)
        <Unsupported> Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5)

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple6"), Lacks("Item1 Item2 Item3 Item4 Item5 Item6")>
    Public Class Tuple(Of T1, T2, T3, T4, T5, T6)
        <Unsupported> Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6)

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple7"), Lacks("Item1 Item2 Item3 Item4 Item5 Item6 Item7")>
    Public Class Tuple(Of T1, T2, T3, T4, T5, T6, T7)
        <Unsupported> Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6, item7 As T7)

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class
End Namespace

Namespace System
    Public NotInheritable Class Tuple
        Public Shared Function Create(Of T1)(item1 As T1) As Tuple(Of T1)
        <Rust("create_2")> Public Shared Function Create(Of T1, T2)(item1 As T1, item2 As T2) As Tuple(Of T1, T2)
        <Rust("create_3")> Public Shared Function Create(Of T1, T2, T3)(item1 As T1, item2 As T2, item3 As T3) As Tuple(Of T1, T2, T3)
        <Rust("create_4")> Public Shared Function Create(Of T1, T2, T3, T4)(item1 As T1, item2 As T2, item3 As T3, item4 As T4) As Tuple(Of T1, T2, T3, T4)
        <Rust("create_5")> Public Shared Function Create(Of T1, T2, T3, T4, T5)(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5) As Tuple(Of T1, T2, T3, T4, T5)
        <Rust("create_6")> Public Shared Function Create(Of T1, T2, T3, T4, T5, T6)(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6) As Tuple(Of T1, T2, T3, T4, T5, T6)
        <Rust("create_7")> Public Shared Function Create(Of T1, T2, T3, T4, T5, T6, T7)(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6, item7 As T7) As Tuple(Of T1, T2, T3, T4, T5, T6, T7)
        <Unsupported> Public Shared Function Create(Of T1, T2, T3, T4, T5, T6, T7, T8)(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6, item7 As T7, item8 As T8) As Object
    End Class

    <Rust("Tuple1")>
    <Lacks("Inherits")>
    Public NotInheritable Class Tuple(Of T1)
        Implements IComparable

        Public Sub New(item1 As T1)

        Public ReadOnly Property Item1 As T1

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple2")>
    <Lacks("Inherits")>
    Public NotInheritable Class Tuple(Of T1, T2)
        Implements IComparable

        Public Sub New(item1 As T1, item2 As T2)

        Public ReadOnly Property Item1 As T1
        Public ReadOnly Property Item2 As T2

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple3")>
    <Lacks("Inherits")>
    Public NotInheritable Class Tuple(Of T1, T2, T3)
        Implements IComparable

        Public Sub New(item1 As T1, item2 As T2, item3 As T3)

        Public ReadOnly Property Item1 As T1
        Public ReadOnly Property Item2 As T2
        Public ReadOnly Property Item3 As T3

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple4")>
    <Lacks("Inherits")>
    Public NotInheritable Class Tuple(Of T1, T2, T3, T4)
        Implements IComparable

        Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4)

        Public ReadOnly Property Item1 As T1
        Public ReadOnly Property Item2 As T2
        Public ReadOnly Property Item3 As T3
        Public ReadOnly Property Item4 As T4

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple5")>
    <Lacks("Inherits")>
    Public NotInheritable Class Tuple(Of T1, T2, T3, T4, T5)
        Implements IComparable

        Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5)

        Public ReadOnly Property Item1 As T1
        Public ReadOnly Property Item2 As T2
        Public ReadOnly Property Item3 As T3
        Public ReadOnly Property Item4 As T4
        Public ReadOnly Property Item5 As T5

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple6")>
    <Lacks("Inherits")>
    Public NotInheritable Class Tuple(Of T1, T2, T3, T4, T5, T6)
        Implements IComparable

        Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6)

        Public ReadOnly Property Item1 As T1
        Public ReadOnly Property Item2 As T2
        Public ReadOnly Property Item3 As T3
        Public ReadOnly Property Item4 As T4
        Public ReadOnly Property Item5 As T5
        Public ReadOnly Property Item6 As T6

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class

    <Rust("Tuple7")>
    <Lacks("Inherits")>
    Public NotInheritable Class Tuple(Of T1, T2, T3, T4, T5, T6, T7)
        Implements IComparable

        Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6, item7 As T7)

        Public ReadOnly Property Item1 As T1
        Public ReadOnly Property Item2 As T2
        Public ReadOnly Property Item3 As T3
        Public ReadOnly Property Item4 As T4
        Public ReadOnly Property Item5 As T5
        Public ReadOnly Property Item6 As T6
        Public ReadOnly Property Item7 As T7

        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Class
End Namespace

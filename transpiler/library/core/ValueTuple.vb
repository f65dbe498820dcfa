Namespace System
    <Rust("ValueTuple0"), Lacks("CompareTo")>
    Public Structure ValueTuple
        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As ValueTuple) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Shared Function Create(Of T1)(item1 As T1) As ValueTuple(Of T1)
        <Rust("create_2")> Public Shared Function Create(Of T1, T2)(item1 As T1, item2 As T2) As (T1, T2)
        <Rust("create_3")> Public Shared Function Create(Of T1, T2, T3)(item1 As T1, item2 As T2, item3 As T3) As (T1, T2, T3)
        <Rust("create_4")> Public Shared Function Create(Of T1, T2, T3, T4)(item1 As T1, item2 As T2, item3 As T3, item4 As T4) As (T1, T2, T3, T4)
        <Rust("create_5")> Public Shared Function Create(Of T1, T2, T3, T4, T5)(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5) As (T1, T2, T3, T4, T5)
        <Rust("create_6")> Public Shared Function Create(Of T1, T2, T3, T4, T5, T6)(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6) As (T1, T2, T3, T4, T5, T6)
        <Rust("create_7")> Public Shared Function Create(Of T1, T2, T3, T4, T5, T6, T7)(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6, item7 As T7) As (T1, T2, T3, T4, T5, T6, T7)
    End Structure

    <Rust("ValueTuple1")>
    Public Structure ValueTuple(Of T1)
        Implements IEquatable(Of ValueTuple(Of T1)), IComparable, IComparable(Of ValueTuple(Of T1))

        Public Item1 As T1

        Public Sub New(item1 As T1)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(other As ValueTuple(Of T1)) As Boolean
        Public Function CompareTo(other As ValueTuple(Of T1)) As Integer
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple2")>
    Public Structure ValueTuple(Of T1, T2)
        Implements IEquatable(Of (T1, T2)), IComparable, IComparable(Of (T1, T2))

        Public Item1 As T1
        Public Item2 As T2

        Public Sub New(item1 As T1, item2 As T2)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(other As (T1, T2)) As Boolean
        Public Function CompareTo(other As (T1, T2)) As Integer
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple3")>
    Public Structure ValueTuple(Of T1, T2, T3)
        Implements IEquatable(Of (T1, T2, T3)), IComparable, IComparable(Of (T1, T2, T3))

        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3

        Public Sub New(item1 As T1, item2 As T2, item3 As T3)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(other As (T1, T2, T3)) As Boolean
        Public Function CompareTo(other As (T1, T2, T3)) As Integer
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple4")>
    Public Structure ValueTuple(Of T1, T2, T3, T4)
        Implements IEquatable(Of (T1, T2, T3, T4)), IComparable, IComparable(Of (T1, T2, T3, T4))

        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3
        Public Item4 As T4

        Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(other As (T1, T2, T3, T4)) As Boolean
        Public Function CompareTo(other As (T1, T2, T3, T4)) As Integer
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple5")>
    Public Structure ValueTuple(Of T1, T2, T3, T4, T5)
        Implements IEquatable(Of (T1, T2, T3, T4, T5)), IComparable, IComparable(Of (T1, T2, T3, T4, T5))

        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3
        Public Item4 As T4
        Public Item5 As T5

        Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(other As (T1, T2, T3, T4, T5)) As Boolean
        Public Function CompareTo(other As (T1, T2, T3, T4, T5)) As Integer
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple6")>
    Public Structure ValueTuple(Of T1, T2, T3, T4, T5, T6)
        Implements IEquatable(Of (T1, T2, T3, T4, T5, T6)), IComparable, IComparable(Of (T1, T2, T3, T4, T5, T6))

        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3
        Public Item4 As T4
        Public Item5 As T5
        Public Item6 As T6

        Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(other As (T1, T2, T3, T4, T5, T6)) As Boolean
        Public Function CompareTo(other As (T1, T2, T3, T4, T5, T6)) As Integer
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple7")>
    Public Structure ValueTuple(Of T1, T2, T3, T4, T5, T6, T7)
        Implements IEquatable(Of (T1, T2, T3, T4, T5, T6, T7)), IComparable, IComparable(Of (T1, T2, T3, T4, T5, T6, T7))

        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3
        Public Item4 As T4
        Public Item5 As T5
        Public Item6 As T6
        Public Item7 As T7

        Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6, item7 As T7)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(other As (T1, T2, T3, T4, T5, T6, T7)) As Boolean
        Public Function CompareTo(other As (T1, T2, T3, T4, T5, T6, T7)) As Integer
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure

    <Rust("ValueTuple8")>
    Public Structure ValueTuple(Of T1, T2, T3, T4, T5, T6, T7, TRest As Structure)
        Implements IEquatable(Of ValueTuple(Of T1, T2, T3, T4, T5, T6, T7, TRest)), IComparable, IComparable(Of ValueTuple(Of T1, T2, T3, T4, T5, T6, T7, TRest))

        Public Item1 As T1
        Public Item2 As T2
        Public Item3 As T3
        Public Item4 As T4
        Public Item5 As T5
        Public Item6 As T6
        Public Item7 As T7
        Public Rest As TRest

        Public Sub New(item1 As T1, item2 As T2, item3 As T3, item4 As T4, item5 As T5, item6 As T6, item7 As T7, rest As TRest)

        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(other As ValueTuple(Of T1, T2, T3, T4, T5, T6, T7, TRest)) As Boolean
        Public Function CompareTo(other As ValueTuple(Of T1, T2, T3, T4, T5, T6, T7, TRest)) As Integer
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
    End Structure
End Namespace

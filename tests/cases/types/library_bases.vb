' Classes that inherit the library's, and implement its interfaces.
Imports System.Collections.ObjectModel

Class Names
    Inherits List(Of String)
    Implements IEnumerable(Of String), IComparable(Of Names)

    Shadows Sub Add(name As String)
        MyBase.Add(name.ToUpper())
    End Sub

    Function CompareTo(other As Names) As Integer Implements IComparable(Of Names).CompareTo
        Return Count - other.Count
    End Function

    Overrides Function ToString() As String
        Return String.Join("+", Me)
    End Function
End Class

Class Logged(Of T)
    Inherits Collection(Of T)

    Protected Overrides Sub InsertItem(index As Integer, item As T)
        Console.WriteLine("insert " & item.ToString())
        MyBase.InsertItem(index, item)
    End Sub
End Class

Class ByLength
    Inherits Comparer(Of String)

    Overrides Function Compare(x As String, y As String) As Integer
        Return x.Length - y.Length
    End Function
End Class

Class SameLength
    Inherits EqualityComparer(Of String)

    Overrides Function Equals(x As String, y As String) As Boolean
        Return x.Length = y.Length
    End Function

    Overrides Function GetHashCode(obj As String) As Integer
        Return obj.Length
    End Function
End Class

Class Ages
    Inherits Dictionary(Of String, Integer)

    Sub New()
        MyBase.New(New SameLength())
    End Sub
End Class

Class Problem(Of T)
    Inherits ArgumentException
    Public ReadOnly Detail As T

    Sub New(detail As T)
        MyBase.New("bad", "detail")
        Me.Detail = detail
    End Sub

    Overrides ReadOnly Property Message As String
        Get
            Return MyBase.Message & " " & Detail.ToString()
        End Get
    End Property

    Protected Overrides Sub Finalize()
        MyBase.Finalize()
    End Sub
End Class

Class NoteAttribute
    Inherits Attribute

    Sub New(text As String)
    End Sub
End Class

Structure Countdown
    Implements IEnumerator(Of Integer), IEnumerable(Of Integer), IEquatable(Of Countdown), IFormattable
    Private left As Integer

    Sub New(start As Integer)
        left = start
    End Sub

    ReadOnly Property Current As Integer Implements IEnumerator(Of Integer).Current
        Get
            Return left
        End Get
    End Property

    Private ReadOnly Property Boxed As Object Implements IEnumerator.Current
        Get
            Return left
        End Get
    End Property

    Function MoveNext() As Boolean Implements IEnumerator.MoveNext
        left -= 1
        Return left > 0
    End Function

    Sub Reset() Implements IEnumerator.Reset, IDisposable.Dispose
    End Sub

    Function GetEnumerator() As IEnumerator(Of Integer) Implements IEnumerable(Of Integer).GetEnumerator
        Return Me
    End Function

    Private Function GetAny() As IEnumerator Implements IEnumerable.GetEnumerator
        Return Me
    End Function

    Overloads Function Equals(other As Countdown) As Boolean Implements IEquatable(Of Countdown).Equals
        Return left Mod 2 = other.left Mod 2
    End Function

    Overloads Function ToString(format As String, provider As IFormatProvider) As String Implements IFormattable.ToString
        Return format & left
    End Function
End Structure

<Note("main")>
Module Program
    Sub Main()
        Dim names As New Names From {"bb", "a", "ccc"}
        names.Sort(New ByLength())
        Console.WriteLine(names.ToString() & " " & names.First() & " " & names.CompareTo(New Names()))
        Dim log As IList(Of Integer) = New Logged(Of Integer)()
        log.Add(4)
        Console.WriteLine(New Ages() From {{"ann", 3}}.ContainsKey("bob"))
        Try
            Throw New Problem(Of Integer)(7)
        Catch problem As Problem(Of Integer)
            Console.WriteLine(problem.Message & " " & problem.GetType().Name)
        End Try
        Console.WriteLine(New Countdown(4).Sum() & " " & {New Countdown(1)}.Contains(New Countdown(3)) & $" {New Countdown(2):n}")
    End Sub
End Module
